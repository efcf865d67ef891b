/** @typedef {Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">} WebStorage */

/**
 * JSON values under a prefix, shared by the browser's tabs. What the storage refuses, because it is
 * full or forbidden, is kept in memory for as long as the page lives.
 */
export class Store {
  #prefix;
  #storage;
  /** @type {Map<string, string>} */
  #memory = new Map();

  /**
   * @param {string} prefix
   * @param {WebStorage | null} [storage] `localStorage` unless given.
   */
  constructor(prefix, storage = browserStorage()) {
    this.#prefix = prefix;
    this.#storage = storage;
  }

  /** @param {string} key @returns {any} */
  get(key) {
    try {
      return JSON.parse(this.#memory.get(key) ?? this.#storage?.getItem(this.#prefix + key) ?? "null");
    } catch {
      return null;
    }
  }

  /** @param {string} key @param {unknown} value */
  set(key, value) {
    const text = JSON.stringify(value);
    try {
      this.#storage?.setItem(this.#prefix + key, text);
      if (this.#storage) return void this.#memory.delete(key);
    } catch {
      // Kept in memory, below.
    }
    this.#memory.set(key, text);
  }

  /** @param {string} key */
  delete(key) {
    this.#memory.delete(key);
    this.#storage?.removeItem(this.#prefix + key);
  }

  /** The keys that begin so. @param {string} start */
  keys(start) {
    const stored = Array.from({ length: this.#storage?.length ?? 0 }, (_, i) => this.#storage?.key(i) ?? "")
      .filter((key) => key.startsWith(this.#prefix))
      .map((key) => key.slice(this.#prefix.length));
    return [...new Set([...stored, ...this.#memory.keys()])].filter((key) => key.startsWith(start));
  }

  /**
   * Tells when another tab has changed a value.
   * @param {() => void} listener
   * @param {AbortSignal} signal Ends the watch.
   */
  watch(listener, signal) {
    const onStorage = (/** @type {StorageEvent} */ { key }) => {
      if (key === null || key.startsWith(this.#prefix)) listener();
    };
    globalThis.addEventListener?.("storage", onStorage, { signal });
  }
}

function browserStorage() {
  try {
    return globalThis.localStorage ?? null;
  } catch {
    return null;
  }
}
