/** @import { Frame } from "./types.js" */

/** Those who hear of a client's changes, and of its live events. */
export class Observers {
  /** @type {Set<() => void>} */
  #subscribers = new Set();
  /** @type {Set<(frame: Frame) => void>} */
  #listeners = new Set();
  #isDirty = false;

  /** @param {() => void} subscriber @returns {() => void} Ends the subscription. */
  subscribe(subscriber) {
    this.#subscribers.add(subscriber);
    return () => void this.#subscribers.delete(subscriber);
  }

  /** @param {(frame: Frame) => void} listener @returns {() => void} Ends the listening. */
  listen(listener) {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Tells the subscribers soon, once for all changes until then. */
  changed = () => {
    if (this.#isDirty) return;
    this.#isDirty = true;
    // A task and not a microtask, so that a burst of frames is drawn once.
    setTimeout(() => {
      this.#isDirty = false;
      for (const subscriber of this.#subscribers) subscriber();
    });
  };

  /** Tells the listeners now, and the subscribers soon. @param {Frame} frame */
  applied(frame) {
    this.changed();
    for (const listener of this.#listeners) listener(frame);
  }
}
