import { backoff } from "./backoff.js";
import { ParlorError } from "./error.js";
import { Socket } from "./socket.js";

/** @import { Frame } from "./types.js" */

/**
 * @typedef {object} Party What a connection needs from its owner.
 * @property {() => Promise<URL>} address The socket's URL, with a token that works.
 * @property {(signal: AbortSignal) => Promise<void>} catchUp Runs after `ready`, beside live events.
 * @property {(frame: Frame) => void} onEvent
 * @property {(online: boolean) => void} onState
 */

// A connection that was caught up for this long has worked, and the next wait is short again.
const STEADY_MS = 10_000;

/** Keeps a socket open: connects, catches up, and after any failure waits and begins again. */
export class Connection {
  #party;
  #stopped = new AbortController();
  /** @type {Socket | null} */
  #socket = null;
  #endWait = () => {};
  #onlineSince = Infinity;

  /** @param {Party} party */
  constructor(party) {
    this.#party = party;
  }

  start() {
    const options = { signal: this.#stopped.signal };
    globalThis.addEventListener?.("online", () => this.wake(), options);
    globalThis.addEventListener?.("offline", () => this.#socket?.close(), options);
    globalThis.document?.addEventListener("visibilitychange", () => document.hidden || this.wake(), options);
    void this.#run();
  }

  /** @type {Socket["command"]} */
  command(command) {
    return this.#socket?.command(command) ?? Promise.reject(ParlorError.unreachable());
  }

  /** Tries now if it is waiting, and otherwise checks that the socket is alive. */
  wake() {
    this.#endWait();
    this.#socket?.probe();
  }

  stop() {
    this.#stopped.abort();
    this.#socket?.close();
    this.#endWait();
  }

  async #run() {
    for (let failures = 0; !this.#stopped.signal.aborted; failures++) {
      this.#onlineSince = Infinity;
      const error = await this.#connect().catch((error) => error);
      this.#socket?.close();
      if (this.#stopped.signal.aborted) return;
      if (!(error instanceof ParlorError)) console.error(error);
      this.#party.onState(false);
      if (Date.now() - this.#onlineSince > STEADY_MS) failures = 0;
      await new Promise((resolve) => {
        const timer = setTimeout(resolve, backoff(failures, error.retryAfter));
        this.#endWait = () => resolve(clearTimeout(timer));
      });
    }
  }

  #comeOnline() {
    this.#onlineSince = Date.now();
    this.#party.onState(true);
  }

  /** Lasts as long as one socket, and rejects with why that ended. Every close code is met alike. */
  async #connect() {
    const url = await this.#party.address();
    this.#stopped.signal.throwIfAborted();
    await new Promise((_, reject) => {
      const socket = new Socket(url, (frame) => {
        if (frame.type !== "ready") return this.#party.onEvent(frame);
        this.#party.catchUp(socket.signal).then(() => socket.signal.aborted || this.#comeOnline(), reject);
      });
      socket.signal.addEventListener("abort", () => reject(socket.signal.reason));
      this.#socket = socket;
    });
  }
}
