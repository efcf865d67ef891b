import { useEffect, useState } from "preact/hooks";
import { ParlorError } from "../../parlor.js";
import { reason } from "../kit/toast.js";
import { client } from "../lib/client.js";
import { useRedraw } from "../lib/hooks.js";

/** @import { Attachment } from "../../parlor/types.js" */

/**
 * @typedef {object} Upload
 * @property {File} file
 * @property {string | null} preview An object URL, for an image.
 * @property {number} progress From 0 to 1.
 * @property {AbortController} cancel
 * @property {Attachment} [done]
 * @property {string} [error]
 * @property {boolean} [mayRetry] Whether it could work another time.
 */

// The server takes only so many at once from one user.
const AT_ONCE = 3;
const WRONG_KIND = "This kind of file cannot be sent, but a ZIP of it can.";

/** The files that wait in a composer. Each is uploaded as soon as it is added. */
class Uploads {
  #redraw;
  /** @type {Upload[]} */
  #queue = [];
  #running = 0;
  /** @type {Upload[]} */
  items = [];

  /** @param {() => void} redraw */
  constructor(redraw) {
    this.#redraw = redraw;
  }

  /** @param {File[]} files */
  add = (files) => {
    for (const file of files) {
      const preview = /^image\/(png|jpeg|webp)$/.test(file.type) ? URL.createObjectURL(file) : null;
      const upload = { file, preview, progress: 0, cancel: new AbortController() };
      this.items.push(upload);
      this.start(upload);
    }
  };

  /** @param {Upload} upload */
  start(upload) {
    upload.error = undefined;
    this.#queue.push(upload);
    this.#redraw();
    if (this.#running < AT_ONCE) void this.#work();
  }

  /** @param {Upload} upload */
  remove(upload) {
    upload.cancel.abort();
    if (upload.preview) URL.revokeObjectURL(upload.preview);
    this.items = this.items.filter((item) => item !== upload);
    this.#queue = this.#queue.filter((item) => item !== upload);
    this.#redraw();
  }

  clear() {
    for (const upload of this.items) this.remove(upload);
  }

  async #work() {
    this.#running++;
    for (let upload; (upload = this.#queue.shift());) await this.#send(upload);
    this.#running--;
  }

  /** @param {Upload} upload */
  async #send(upload) {
    const onProgress = (/** @type {number} */ fraction) => {
      upload.progress = fraction;
      this.#redraw();
    };
    try {
      upload.done = await client.api.upload(upload.file, { onProgress, signal: upload.cancel.signal });
    } catch (error) {
      const isWrongKind = error instanceof ParlorError && "content_type" in error.fields;
      upload.error = isWrongKind ? WRONG_KIND : reason(error);
      upload.mayRetry = error instanceof ParlorError && error.transient;
    }
    this.#redraw();
  }
}

export function useUploads() {
  const redraw = useRedraw();
  const [uploads] = useState(() => new Uploads(redraw));
  useEffect(() => () => uploads.clear(), [uploads]);
  return uploads;
}
