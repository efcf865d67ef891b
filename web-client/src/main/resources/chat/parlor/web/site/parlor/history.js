/** @import { Message } from "./types.js" */

/** @type {readonly string[]} */
const NONE = Object.freeze([]);

/**
 * The messages held of one conversation. One stretch of them, from `from` to `to`, is known to have
 * no gap, and that is what a window shows. Others, such as a quoted or pinned one, are kept current too.
 */
export class History {
  /** @type {Map<string, Message>} */
  #messages = new Map();
  /** @type {Map<string, {emoji: string[], rev: number}>} */
  #myReactions = new Map();
  /** @type {Set<string>} */
  #hidden = new Set();
  #clearedSeq = 0;
  /** @type {{from: number, to: number} | null} */
  #stretch = null;
  /** Past this `seq` there may be a gap, until the conversation has caught up. */
  #ceiling = Infinity;
  /** @type {Message[] | null} */
  #shown = null;

  /** Whether a first page has come. */
  get loaded() {
    return this.#stretch !== null;
  }

  /** The first `seq` of the stretch. */
  get from() {
    return this.#stretch?.from ?? Infinity;
  }

  /** Its last `seq`, or Infinity if it runs on as messages come. */
  get to() {
    return this.#stretch?.to ?? 0;
  }

  get hasOlder() {
    return this.loaded && this.from > this.#clearedSeq + 1;
  }

  get hasNewer() {
    return this.loaded && this.to !== Infinity;
  }

  /** The stretch, oldest first. The array stays the same object until something in it changes. */
  get messages() {
    const last = Math.min(this.to, this.#ceiling);
    return (this.#shown ??= [...this.#messages.values()]
      .filter(({ seq }) => seq >= this.from && seq <= last)
      .sort((a, b) => a.seq - b.seq));
  }

  /** @param {string} id */
  get(id) {
    return this.#messages.get(id);
  }

  /**
   * A message and the held replies that descend from it, oldest first.
   * @param {string} rootId
   * @param {string[]} [known] Ids that the server has listed in it, whose parents may be hidden.
   */
  thread(rootId, known = []) {
    const ids = new Set([rootId, ...known]);
    const all = [...this.#messages.values()].sort((a, b) => a.seq - b.seq);
    for (const { id, reply_to_id } of all) if (reply_to_id && ids.has(reply_to_id)) ids.add(id);
    return all.filter(({ id }) => ids.has(id));
  }

  /** The emoji with which the user has reacted to a message. @param {string} id */
  myReactions(id) {
    return this.#myReactions.get(id)?.emoji ?? NONE;
  }

  /** Takes a copy of a message, unless a later one is held. @param {Message} message */
  put(message) {
    if (message.seq <= this.#clearedSeq || this.#hidden.has(message.id)) return;
    const mine = message.deleted_at ? [] : message.my_reactions;
    if (mine) this.react(message.id, mine, message.rev);
    if ((this.#messages.get(message.id)?.rev ?? -1) >= message.rev) return;
    this.#messages.set(message.id, message);
    this.#shown = null;
  }

  /** @param {string} id @param {string[]} emoji @param {number} rev */
  react(id, emoji, rev) {
    if ((this.#myReactions.get(id)?.rev ?? -1) <= rev) this.#myReactions.set(id, { emoji, rev });
  }

  /** @param {string} id */
  hide(id) {
    this.#hidden.add(id);
    if (this.#messages.delete(id)) this.#shown = null;
  }

  /** @param {number} seq */
  clear(seq) {
    if (seq <= this.#clearedSeq) return;
    this.#clearedSeq = seq;
    for (const message of this.#messages.values()) if (message.seq <= seq) this.#messages.delete(message.id);
    this.#shown = null;
  }

  /** Says which messages are all held. @param {number} from @param {number} to */
  span(from, to) {
    this.#stretch = { from, to };
    this.#shown = null;
  }

  /** Shows nothing after this message, or everything again for Infinity. @param {number} seq */
  cap(seq) {
    this.#ceiling = seq;
    this.#shown = null;
  }
}
