import { ParlorError } from "./error.js";
import { call } from "./http.js";

/** @import { Session } from "./session.js" */
/** @import { Attachment } from "./types.js" */

const OWN_FILE = /\/api\/v1\/((?:avatars\/[\w-]+|(?:uploads|attachments)\/[\w-]+\/content)(?:\?.*)?)$/;

/** Every route of the REST API, as the signed-in user. Paths are relative to `/api/v1/`. */
export class Api {
  #base;
  #session;

  /** @param {URL} base @param {Session} session */
  constructor(base, session) {
    this.#base = base;
    this.#session = session;
  }

  /** @param {string} path */
  get = (path) => this.request("GET", path);
  /** @param {string} path @param {object} [body] */
  post = (path, body) => this.request("POST", path, body);
  /** @param {string} path @param {object} [body] */
  put = (path, body) => this.request("PUT", path, body);
  /** @param {string} path @param {object} body */
  patch = (path, body) => this.request("PATCH", path, body);
  /** @param {string} path @param {object} [body] */
  delete = (path, body) => this.request("DELETE", path, body);

  /**
   * @param {string} method
   * @param {string} path
   * @param {object} [body]
   * @returns {Promise<any>} The answer's JSON, or null if it has none.
   * @throws {ParlorError}
   */
  async request(method, path, body) {
    return (await this.#call(method, path, body)).data;
  }

  /**
   * Calls a route that needs no token, such as `auth/register`.
   * @param {string} method @param {string} path @param {object} [body]
   */
  async anonymous(method, path, body) {
    return (await call(method, this.#url(path), { body })).data;
  }

  /**
   * One page of a list, and the path of the next if there is one.
   * @param {string} path
   * @returns {Promise<{items: any, next: string | null}>}
   */
  async page(path) {
    const { data, headers } = await this.#call("GET", path);
    // Only the link's query is taken: behind a proxy its path may lack our prefix.
    const query = /<[^>?]*(\?[^>]*)>;\s*rel="next"/.exec(headers.get("Link") ?? "")?.[1];
    return { items: data, next: query ? path.split("?")[0] + query : null };
  }

  /** Every page of a list. @param {string} path @returns {Promise<any[]>} */
  async all(path) {
    const all = [];
    for (let /** @type {string | null} */ next = path; next;) {
      const page = await this.page(next);
      all.push(...page.items);
      next = page.next;
    }
    return all;
  }

  /**
   * Uploads a file, to be attached to a message or made an avatar.
   * @param {File} file
   * @param {{onProgress?: (fraction: number) => void, signal?: AbortSignal}} [options]
   * @returns {Promise<Attachment & {avatar_url: string | null}>}
   */
  async upload(file, { onProgress, signal } = {}) {
    // The server knows one type of text, and checks that the bytes are text.
    const content_type = !file.type || file.type.startsWith("text/") ? "text/plain" : file.type;
    const declared = { file_name: file.name, content_type, size: file.size };
    const ticket = await this.post("uploads", declared);
    signal?.throwIfAborted();
    // fetch cannot report an upload's progress.
    const put = new XMLHttpRequest();
    put.open("PUT", this.fileUrl(ticket.upload_url) ?? ticket.upload_url);
    for (const [name, value] of Object.entries(ticket.required_headers)) put.setRequestHeader(name, value);
    put.upload.onprogress = (event) => onProgress?.(event.loaded / file.size);
    signal?.addEventListener("abort", () => put.abort());
    await new Promise((resolve) => {
      put.onloadend = resolve;
      put.send(file);
    });
    signal?.throwIfAborted();
    if (put.status === 0) throw ParlorError.unreachable();
    if (put.status >= 300) throw ParlorError.fromAnswer(put.status, put.responseText);
    return { ...declared, id: ticket.id, avatar_url: ticket.avatar_url };
  }

  /**
   * The URL of a file that Parlor itself serves, by way of the address that this client uses. The
   * server may have written it with another of its names. Null for any other URL, such as S3's.
   * @param {string} url
   */
  fileUrl(url) {
    const path = OWN_FILE.exec(url)?.[1];
    return path ? new URL(path, this.#base).href : null;
  }

  /** @param {string} method @param {string} path @param {object} [body] */
  #call(method, path, body) {
    const url = this.#url(path);
    return this.#session.authorized((token) => call(method, url, { body, token }));
  }

  /** Joined as text, so that no path can take the token to another origin. @param {string} path */
  #url(path) {
    return new URL(this.#base.href + path.replace(/^\//, ""));
  }
}
