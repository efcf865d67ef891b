/** A refusal by the server, or a failure to reach it. Show `message`, and branch on `code`. */
export class ParlorError extends Error {
  /**
   * @param {{error: string, code: string, fields?: Record<string, string>}} body
   * @param {number} [status] 0 if no HTTP answer came.
   * @param {number} [retryAfter] In milliseconds.
   */
  constructor(body, status = 0, retryAfter = 0) {
    super(body.error);
    this.name = "ParlorError";
    this.code = body.code;
    /** What is wrong with each field, for `invalid_input`. */
    this.fields = body.fields ?? {};
    this.status = status;
    this.retryAfter = retryAfter;
  }

  /** Whether the same call may work later. A write that failed so may have been stored. */
  get transient() {
    // While the server is away, a proxy may answer with any status.
    if (this.code === "bad_answer") return this.status !== 413;
    return this.code === "unreachable" || [408, 429].includes(this.status) || this.status >= 500;
  }

  static unreachable() {
    return new ParlorError({ error: "The server cannot be reached. Try again.", code: "unreachable" });
  }

  /**
   * Reads an error answer, which may be a proxy's and not in Parlor's shape.
   * @param {number} status
   * @param {string} text
   * @param {string | null} [retryAfter] The header.
   */
  static fromAnswer(status, text, retryAfter) {
    let body = { error: `The server answered ${status}.`, code: "bad_answer" };
    try {
      const parsed = JSON.parse(text);
      if (typeof parsed.error === "string" && typeof parsed.code === "string") body = parsed;
    } catch {
      // Not JSON, so the status is all that there is to say.
    }
    return new ParlorError(body, status, 1000 * (Number(retryAfter) || 0));
  }
}
