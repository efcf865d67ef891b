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
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #dwell;
  /** @type {{to: Goal, isLoaded: boolean} | null} */
  #goal = null;

  viewport = new Viewport();
  /** The "new messages" line stands after this `seq`, and stays there while the user reads. */
  line = { after: Infinity, whileAway: false };
  /** The message that was jumped to. */
  highlighted = 0;
  /** @type {Error | undefined} */
  error;

  /** @param {Chat} chat @param {() => void} redraw */
  constructor(chat, redraw) {
    this.#chat = chat;
    this.#history = chat.hold();
    this.#redraw = redraw;
    if (chat.unread.count) this.line.after = chat.unreadAfter;
  }

  /** Whether there is more below than the screen shows. */
  get isAway() {
    return !this.#goal && (this.#history.hasNewer || (!this.viewport.following && this.viewport.distanceToEnd > 200));
  }

  /** @param {Goal} to */
  async go(to) {
    const goal = { to, isLoaded: false };
    this.#goal = goal;
    const seq = to === "end" ? Infinity : to === "unread" ? this.line.after + 1 : to.seq;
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

  /** Tries again whatever last failed to load. */
  retry() {
    if (!this.error) return;
    this.error = undefined;
    if (this.#goal) void this.go(this.#goal.to);
    this.#redraw();
  }

  beforeDraw() {
    this.viewport.observe(!this.#history.hasNewer);
    const isWatching = !document.hidden && this.viewport.following;
    const hasNews = this.#chat.unread.count > 0 && this.line.after !== this.#chat.unreadAfter;
    if (!document.hidden) this.line.whileAway = false;
    // A line that still has unread messages below it stays where it is.
    if (hasNews && !isWatching && (document.hidden || this.line.after === Infinity)) {
      this.line.after = this.#chat.unreadAfter;
    }
    if (document.hidden && this.#chat.unread.count) this.line.whileAway = true;
  }

  afterDraw() {
    const wasAway = this.isAway;
    if (this.#goal?.isLoaded) this.#arrive(this.#goal.to);
    else this.viewport.restore();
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

  /** @param {Goal} to */
  #arrive(to) {
    const { element } = this.viewport;
    const rows = [...(element?.querySelectorAll("[data-seq]") ?? [])];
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
    const isCovered = !element || getComputedStyle(element).visibility === "hidden";
    if (document.hidden || isCovered || document.querySelector("dialog.dialog[open]")) return 0;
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
