/** @import { Chat } from "./chat.js" */
/** @import { Connection } from "./connection.js" */

const GATHER_MS = 250;
const RETRY_MS = 3_000;
const TYPING_EVERY_MS = 3_000;
// The server tells nobody of a delivery in a larger conversation.
const MOST_MEMBERS = 100;

/** What the client tells the others in passing: read and delivery marks, and typing. */
export class Signals {
  #command;
  /** @type {Set<Chat>} */
  #due = new Set();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /** @type {Map<string, number>} */
  #typedAt = new Map();

  /** @param {Connection["command"]} command */
  constructor(command) {
    this.#command = command;
  }

  /**
   * Soon sends whichever of a chat's marks the server lacks. One mark covers all before it.
   * @param {Chat} chat
   * @param {number} [delay]
   */
  report(chat, delay = GATHER_MS) {
    this.#due.add(chat);
    if (this.#timer) return;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#due.forEach((due) => this.#send(due));
      this.#due.clear();
    }, delay);
  }

  /** @param {string} conversationId */
  typing(conversationId) {
    if (Date.now() - (this.#typedAt.get(conversationId) ?? 0) < TYPING_EVERY_MS) return;
    this.#typedAt.set(conversationId, Date.now());
    this.#command({ type: "typing", conversation_id: conversationId }).catch(() => {});
  }

  /** A message ends its sender's typing, so the next key is news again. @param {string} conversationId */
  sent(conversationId) {
    this.#typedAt.delete(conversationId);
  }

  /** @param {Chat} chat */
  #send(chat) {
    const { ownMarkers, unread, lastSeq, info } = chat;
    /** @type {(type: string, seq: number) => void} */
    const mark = (type, seq) => {
      // With no connection, the marks go out again after the next catch-up.
      this.#command({ type, conversation_id: chat.id, seq }).catch(({ code }) => {
        if (["overloaded", "rate_limited", "storage_unavailable"].includes(code)) this.report(chat, RETRY_MS);
      });
    };
    if (unread.readSeq > ownMarkers.read_seq) mark("read", unread.readSeq);
    const isNews = unread.count > 0 && lastSeq > ownMarkers.delivered_seq;
    if (isNews && info.member_count <= MOST_MEMBERS) mark("delivered", lastSeq);
  }
}
