import { backoff } from "./backoff.js";
import { ParlorError } from "./error.js";

/** @import { Store } from "./store.js" */
/** @import { Attachment, Message } from "./types.js" */

/**
 * @typedef {object} Draft
 * @property {string} content
 * @property {string | null} [reply_to_id]
 * @property {Attachment[]} [attachments] From `Api.upload`.
 */

/**
 * @typedef {object} Waiting
 * @property {string} conversation_id
 * @property {string} client_id
 * @property {number} queued_at In milliseconds. No two of one tab have the same.
 * @property {string | null} error Why the server refused it. It then waits for `retry` or `discard`.
 */

/** @typedef {Required<Draft> & Waiting} Unsent */

/**
 * The messages that the server has not yet confirmed. They outlive a reload, and each conversation's
 * go out one at a time, in order. Every attempt carries the same `client_id`, so a message is stored
 * once even if its answer is lost or two tabs both send it.
 */
export class Outbox {
  #store;
  #folder;
  #deliver;
  #changed;
  #open = false;
  /** @type {Unsent[]} */
  #entries = [];
  /** The conversations that are being sent to. @type {Set<string>} */
  #draining = new Set();
  /** @type {Set<() => void>} */
  #waits = new Set();

  /**
   * @param {Store} store
   * @param {string} userId
   * @param {(entry: Unsent) => Promise<unknown>} deliver
   * @param {() => void} changed
   */
  constructor(store, userId, deliver, changed) {
    this.#store = store;
    // One key for each message, so that no tab overwrites what another has added.
    this.#folder = `outbox/${userId}/`;
    this.#deliver = deliver;
    this.#changed = changed;
    this.reload();
  }

  /** A conversation's unsent messages, oldest first. @param {string} conversationId */
  of(conversationId) {
    return this.#entries.filter((entry) => entry.conversation_id === conversationId);
  }

  /** How many are still to be sent, not counting the refused ones. */
  get size() {
    return this.#entries.filter(({ error }) => !error).length;
  }

  /** @param {string} conversationId @param {Draft} draft @returns {string} Its `client_id`. */
  add(conversationId, { content, reply_to_id = null, attachments = [] }) {
    const client_id = randomId();
    const queued_at = Math.max(Date.now(), (this.#entries.at(-1)?.queued_at ?? 0) + 1);
    const draft = { content, reply_to_id, attachments };
    this.#save({ ...draft, conversation_id: conversationId, client_id, queued_at, error: null });
    return client_id;
  }

  /** Tries a refused message again. @param {string} clientId */
  retry(clientId) {
    this.#amend(clientId, null);
  }

  /** Gives a message up. One that is already on its way may still arrive. @param {string} clientId */
  discard(clientId) {
    this.#store.delete(this.#folder + clientId);
    this.reload();
  }

  /** Drops the entry of one of the user's own messages, which has been seen stored. @param {Message} message */
  settle({ client_id }) {
    if (client_id && this.#entries.some((entry) => entry.client_id === client_id)) this.discard(client_id);
  }

  /** Sends while open. It is shut while there is no connection. @param {boolean} open */
  setOpen(open) {
    this.#open = open;
    for (const endWait of this.#waits) endWait();
    this.reload();
  }

  /** Reads the store, which another tab may have changed, and sends what is due. */
  reload() {
    const entries = this.#store.keys(this.#folder).map((key) => this.#store.get(key));
    this.#entries = entries.filter(Boolean).sort((a, b) => a.queued_at - b.queued_at);
    for (const entry of this.#entries) void this.#drain(entry.conversation_id);
    this.#changed();
  }

  /** @param {string} conversationId */
  async #drain(conversationId) {
    if (this.#draining.has(conversationId)) return;
    this.#draining.add(conversationId);
    for (let failures = 0; this.#open;) {
      const entry = this.of(conversationId).find(({ error }) => !error);
      if (!entry) break;
      try {
        await this.#deliver(entry);
        this.discard(entry.client_id);
        failures = 0;
      } catch (error) {
        if (!(error instanceof ParlorError)) this.#amend(entry.client_id, String(error));
        else if (error.transient || error.status === 401) await this.#wait(backoff(failures++, error.retryAfter));
        else this.#amend(entry.client_id, error.message);
      }
    }
    this.#draining.delete(conversationId);
  }

  /** @param {number} milliseconds */
  #wait(milliseconds) {
    return new Promise((resolve) => {
      const end = () => {
        clearTimeout(timer);
        resolve(this.#waits.delete(end));
      };
      const timer = setTimeout(end, this.#open ? milliseconds : 0);
      this.#waits.add(end);
    });
  }

  /** @param {string} clientId @param {string | null} error */
  #amend(clientId, error) {
    const entry = this.#store.get(this.#folder + clientId);
    if (entry) this.#save({ ...entry, error });
    else this.reload();
  }

  /** @param {Unsent} entry */
  #save(entry) {
    this.#store.set(this.#folder + entry.client_id, entry);
    this.reload();
  }
}

/** 128 random bits. `crypto.randomUUID` is missing from pages that are served without TLS. */
export function randomId() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
