import { ParlorError } from "./error.js";

/** @import { Frame } from "./types.js" */

const BEAT_MS = 15_000;
const PATIENCE_MS = 10_000;

/**
 * One WebSocket, from opening to its end. A browser hides the protocol's own pings and may take
 * minutes to notice a dead network, so this asks for itself and gives up on silence.
 */
export class Socket {
  #socket;
  #beat;
  #refs = 0;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #deadline;
  /** @type {Map<number, {resolve: (payload: any) => void, reject: (error: Error) => void}>} */
  #unanswered = new Map();
  #ended = new AbortController();

  /** Aborted when the socket has ended, for whatever reason. */
  signal = this.#ended.signal;

  /**
   * @param {URL} url
   * @param {(frame: Frame) => void} onEvent Gets every frame but the replies to commands.
   */
  constructor(url, onEvent) {
    this.#socket = new WebSocket(url);
    this.#socket.onclose = () => this.close();
    this.#socket.onmessage = ({ data }) => this.#receive(JSON.parse(data), onEvent);
    this.#beat = setInterval(() => this.probe(), BEAT_MS);
    this.#expectAFrame();
  }

  /**
   * Sends a command, and resolves with its ack.
   * @param {{type: string} & Record<string, unknown>} command
   * @returns {Promise<any>}
   */
  command(command) {
    if (this.#socket.readyState !== WebSocket.OPEN) return Promise.reject(ParlorError.unreachable());
    const ref = ++this.#refs;
    this.#socket.send(JSON.stringify({ ...command, ref }));
    return new Promise((resolve, reject) => this.#unanswered.set(ref, { resolve, reject }));
  }

  /** Closes the socket unless the server is heard from soon. */
  probe() {
    if (this.signal.aborted) return;
    this.#expectAFrame();
    // Any frame will do as an answer, and the deadline deals with none.
    this.command({ type: "ping" }).catch(() => {});
  }

  /** Ends at once, without waiting for a closing handshake that may never finish. */
  close() {
    clearInterval(this.#beat);
    clearTimeout(this.#deadline);
    this.#socket.onmessage = this.#socket.onclose = null;
    this.#socket.close();
    for (const { reject } of this.#unanswered.values()) reject(ParlorError.unreachable());
    this.#unanswered.clear();
    this.#ended.abort(ParlorError.unreachable());
  }

  #expectAFrame() {
    this.#deadline ??= setTimeout(() => this.close(), PATIENCE_MS);
  }

  /** @param {Frame} frame @param {(frame: Frame) => void} onEvent */
  #receive(frame, onEvent) {
    clearTimeout(this.#deadline);
    this.#deadline = undefined;
    if (frame.ref === undefined || frame.ref === null) return onEvent(frame);
    const caller = this.#unanswered.get(frame.ref);
    this.#unanswered.delete(frame.ref);
    if (frame.type === "ack") caller?.resolve(frame.payload);
    else caller?.reject(new ParlorError(frame.payload));
  }
}
