/** @import { Conversation } from "./types.js" */

const MOST_ARRIVALS = 500;

/**
 * A conversation's unread count: the server's last count, plus what has arrived since. That needs
 * none of the history, and stays right however an answer and the live events interleave.
 */
export class Unread {
  #counted = { rev: -1, last_seq: 0, read_seq: 0, unread_count: 0, unread_mentions: 0 };
  /** By `seq`, whether each later message mentions the user. @type {Map<number, boolean>} */
  #arrivals = new Map();
  /** The `rev` of the last change to a message that may have been unread. */
  #disturbedAt = -1;

  /** How far the user has read. It only moves forward. */
  readSeq = 0;

  get count() {
    return (this.#countedAreRead ? 0 : this.#counted.unread_count) + this.#arrivals.size;
  }

  get mentions() {
    const later = [...this.#arrivals.values()].filter(Boolean).length;
    return (this.#countedAreRead ? 0 : this.#counted.unread_mentions) + later;
  }

  /** Whether the server should be asked to count again. */
  get stale() {
    if (this.#arrivals.size > MOST_ARRIVALS) return true;
    if (this.#disturbedAt > this.#counted.rev) return true;
    return !this.#countedAreRead && this.readSeq > this.#counted.read_seq;
  }

  /** @param {Conversation} snapshot */
  recount(snapshot) {
    this.read(snapshot.read_seq);
    const { rev, read_seq } = this.#counted;
    if (snapshot.rev < rev || (snapshot.rev === rev && snapshot.read_seq < read_seq)) return;
    const { last_seq, unread_count, unread_mentions } = snapshot;
    this.#counted = { rev: snapshot.rev, read_seq: snapshot.read_seq, last_seq, unread_count, unread_mentions };
    this.#forgetUpTo(snapshot.last_seq);
  }

  /** Another's message has come. @param {number} seq @param {boolean} mention */
  arrive(seq, mention) {
    if (seq > this.#counted.last_seq && seq > this.readSeq) this.#arrivals.set(seq, mention);
  }

  /**
   * A message was edited, deleted or hidden.
   * @param {number} rev
   * @param {number} [seq] If it is known.
   */
  disturb(rev, seq = Infinity) {
    if (seq > this.readSeq) this.#disturbedAt = Math.max(this.#disturbedAt, rev);
  }

  /** @param {number} seq */
  read(seq) {
    this.readSeq = Math.max(this.readSeq, seq);
    this.#forgetUpTo(this.readSeq);
  }

  get #countedAreRead() {
    return this.readSeq >= this.#counted.last_seq;
  }

  /** @param {number} last */
  #forgetUpTo(last) {
    for (const seq of this.#arrivals.keys()) if (seq <= last) this.#arrivals.delete(seq);
  }
}
