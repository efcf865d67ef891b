import { client, myId } from "../lib/client.js";
import { Viewport } from "./viewport.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** Where to go: a message, the first unread one, or the end. @typedef {{seq: number} | "unread" | "end"} Goal */

const LOAD_WITHIN_PX = 900;
const DWELL_MS = 300;

/** Decides what a timeline loads, where it scrolls to, and what counts as read. */
export class Pilot {
  #chat;
  #history;
  #redraw;
  #isPaging = false;
  /** Whether the user has jumped over unread messages, which a read mark would cover too. */
  #skipped = false;
  /** The last message that was drawn while the user could see. */
  #drawnUpTo = 0;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #dwell;
  /** @type {{to: Goal, isLoaded: boolean} | null} */
  #goal = null;

  viewport = new Viewport();
  /** The "new messages" line stands after this `seq`, and stays there while the user reads. */
  lineAfter = Infinity;
  /** The message that was jumped to. */
  highlighted = 0;
  /** @type {Error | undefined} */
  error;

  /** @param {Chat} chat @param {() => void} redraw */
  constructor(chat, redraw) {
    this.#chat = chat;
    this.#history = chat.hold();
    this.#redraw = redraw;
    if (chat.unread.count) this.lineAfter = chat.unreadAfter;
  }

  /** Whether there is more below than the screen shows. */
  get isAway() {
    return !this.#goal && (this.#history.hasNewer || (!this.viewport.following && this.viewport.distanceToEnd > 200));
  }

  /** @param {Goal} to */
  async go(to) {
    const goal = { to, isLoaded: false };
    this.#goal = goal;
    const seq = to === "end" ? Infinity : to === "unread" ? this.lineAfter + 1 : to.seq;
    this.#skipped = typeof to === "object";
    this.highlighted = typeof to === "object" ? to.seq : 0;
    this.error = undefined;
    try {
      if (!this.#history.loaded || seq < this.#history.from || seq > this.#history.to) {
        await (to === "end" ? client.reader.latest(this.#chat) : client.reader.around(this.#chat, seq));
      }
      goal.isLoaded = true;
    } catch (error) {
      this.error = /** @type {Error} */ (error);
    }
    this.#redraw();
  }

  /** Shows what the user has just sent. That is no sign that they have read what lies between. */
  showSent() {
    void this.go("end");
    this.#skipped = this.#chat.unread.count > 0;
  }

  /** Tries again whatever last failed to load. */
  retry() {
    if (!this.error) return;
    this.error = undefined;
    if (this.#goal) void this.go(this.#goal.to);
    this.#redraw();
  }

  beforeDraw() {
    this.viewport.observe(!this.#history.hasNewer);
    if (!this.#chat.unread.count) return;
    // The line does not follow the reader down, but it moves on to what came while they looked away.
    const isReadingAbove = !this.viewport.following && this.lineAfter === Infinity;
    if (isReadingAbove || document.hidden) this.lineAfter = this.#chat.unreadAfter;
  }

  afterDraw() {
    const wasAway = this.isAway;
    if (this.#goal?.isLoaded) this.#arrive(this.#goal.to);
    else this.#keepPlace();
    if (this.viewport.isInSight) this.#drawnUpTo = Math.max(0, ...this.viewport.rows.slice(-1).map(seqOf));
    this.#afterMove(wasAway);
  }

  /** @param {boolean} wasAway As it was last drawn. */
  onScroll(wasAway) {
    this.viewport.observe(!this.#history.hasNewer);
    this.#afterMove(wasAway);
  }

  stop() {
    clearTimeout(this.#dwell);
  }

  /** Following the end stops short of carrying a new message off the screen before it was seen. */
  #keepPlace() {
    const { viewport } = this;
    viewport.restore();
    if (!viewport.following || !viewport.element || this.#goal) return;
    const seen = Math.max(this.#drawnUpTo, this.#chat.unreadAfter);
    const first = viewport.rows.find((row) => seqOf(row) > seen && !row.matches(".own"));
    if (!first || first.getBoundingClientRect().top >= viewport.element.getBoundingClientRect().top) return;
    viewport.reveal(first, "start", true);
    if (this.lineAfter === this.#chat.unreadAfter) return;
    this.lineAfter = this.#chat.unreadAfter;
    this.#redraw();
  }

  /** @param {Goal} to */
  #arrive(to) {
    const { element, rows } = this.viewport;
    const target = typeof to === "object" ? rows.find((row) => seqOf(row) >= to.seq) : null;
    const line = to === "unread" ? element?.querySelector(".new-line") : null;
    const node = target ?? line;
    this.#goal = null;
    this.viewport.following = !node;
    if (node) this.viewport.reveal(node, target ? "center" : "start", !this.#history.hasNewer);
    else this.viewport.restore();
    /** @type {HTMLElement | undefined} */ (target)?.focus({ preventScroll: true });
  }

  /** @param {boolean} wasAway */
  #afterMove(wasAway) {
    if (this.#goal) return;
    if (wasAway !== this.isAway) this.#redraw();
    void this.#page();
    if (!this.#chat.unread.count || this.#dwell) return;
    // A message counts as seen if it is on screen both now and a moment later.
    const seen = this.#lastSeen();
    if (seen <= this.#chat.unread.readSeq) return;
    this.#dwell = setTimeout(() => {
      this.#dwell = undefined;
      client.markRead(this.#chat, Math.min(seen, this.#lastSeen()));
      this.#afterMove(this.isAway);
    }, DWELL_MS);
  }

  async #page() {
    if (this.#isPaging || this.error || !this.viewport.element?.clientHeight) return;
    const wantsOlder = this.#history.hasOlder && this.viewport.distanceToStart < LOAD_WITHIN_PX;
    const wantsNewer = this.#history.hasNewer && this.viewport.distanceToEnd < LOAD_WITHIN_PX;
    if (!wantsOlder && !wantsNewer) return void (this.viewport.following && client.reader.trim(this.#chat));
    this.#isPaging = true;
    try {
      await (wantsNewer ? client.reader.newer(this.#chat) : client.reader.older(this.#chat));
    } catch (error) {
      this.error = /** @type {Error} */ (error);
    }
    this.#isPaging = false;
    this.#redraw();
  }

  /** The `seq` of the last message that the user can really see, or 0. */
  #lastSeen() {
    const { element } = this.viewport;
    if (!element || !this.viewport.isInSight) return 0;
    const { top, bottom } = element.getBoundingClientRect();
    // Its end must be on screen, or else it must fill half of it.
    const seqs = this.viewport.visible
      .filter((node) => {
        const box = node.getBoundingClientRect();
        return box.bottom <= bottom + 1 || box.top < (top + bottom) / 2;
      })
      .map(seqOf);
    const firstUnread = this.#history.messages.find((m) => m.seq > this.#chat.unreadAfter && m.sender_id !== myId());
    const holdsIt = this.#history.from <= this.#chat.unreadAfter + 1;
    if (holdsIt && firstUnread && seqs[0] <= firstUnread.seq) this.#skipped = false;
    return this.#skipped ? 0 : (seqs.at(-1) ?? 0);
  }
}

/** @param {Element} row */
const seqOf = (row) => Number(row.getAttribute("data-seq"));
