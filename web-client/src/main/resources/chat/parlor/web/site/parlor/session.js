import { ParlorError } from "./error.js";
import { call } from "./http.js";

/** @import { Store } from "./store.js" */
/** @typedef {{userId: string, refreshToken: string, accessToken: string, expiresAt: number}} Login */

/**
 * @callback TokenSource Gives the bearer token of an outside identity, or null to rely on cookies.
 * @param {{renew: boolean}} need `renew` says that the last token was refused.
 * @returns {string | null | Promise<string | null>}
 */

const LOGIN = "login";
const MARGIN_MS = 30_000;

/**
 * Who is signed in, and their tokens. The login lives in the store, so all tabs share it. A refresh
 * token does not rotate, so two tabs that refresh at once do each other no harm.
 */
export class Session {
  #api;
  #store;
  #onEnd;
  /** @type {Promise<string> | null} */
  #refreshing = null;
  /** Set when the host signs the user in, and Parlor's own logins are not used. @type {TokenSource | null} */
  source = null;

  /**
   * @param {URL} api
   * @param {Store} store
   * @param {(why: ParlorError) => void} onEnd Called when the server no longer takes the login.
   */
  constructor(api, store, onEnd) {
    this.#api = api;
    this.#store = store;
    this.#onEnd = onEnd;
  }

  /** @returns {Login | null} */
  get login() {
    return this.#store.get(LOGIN);
  }

  /** @param {object} credentials The body of `POST /auth/login`. */
  async signIn(credentials) {
    const { data } = await call("POST", new URL("auth/login", this.#api), { body: credentials });
    this.#store.set(LOGIN, { userId: data.user.id, refreshToken: data.refresh_token, ...access(data) });
  }

  /** Forgets the login at once, and then asks the server to end it. */
  async signOut() {
    const login = this.login;
    this.#store.delete(LOGIN);
    if (!login) return;
    await call("POST", new URL("auth/logout", this.#api), { body: { refresh_token: login.refreshToken } });
  }

  /**
   * A token that should work.
   * @param {string | null} [refused] One that has just been refused.
   */
  async token(refused) {
    if (this.source) return this.source({ renew: refused !== undefined });
    const login = this.login;
    if (!login) throw new ParlorError({ error: "Sign in first.", code: "missing_token" }, 401);
    if (login.accessToken !== refused && Date.now() < login.expiresAt) return login.accessToken;
    this.#refreshing ??= this.#refresh(login).finally(() => (this.#refreshing = null));
    return this.#refreshing;
  }

  /**
   * Runs a call with a token, and once more with a new one if the first is refused.
   * @template T
   * @param {(token: string | null) => Promise<T>} attempt
   */
  async authorized(attempt) {
    const user = this.login?.userId;
    const token = await this.token();
    try {
      return await attempt(token);
    } catch (error) {
      // What one user asked is never repeated for whoever has signed in since.
      if (!refusesToken(error) || this.login?.userId !== user) throw error;
    }
    try {
      return await attempt(await this.token(token));
    } catch (error) {
      if (this.source && refusesToken(error)) this.#onEnd(error);
      throw error;
    }
  }

  /** @param {Login} login */
  async #refresh(login) {
    // The user may sign out, or in as another, while the answer is on its way.
    const isCurrent = () => this.login?.refreshToken === login.refreshToken;
    try {
      const body = { refresh_token: login.refreshToken };
      const { data } = await call("POST", new URL("auth/refresh", this.#api), { body });
      if (isCurrent()) this.#store.set(LOGIN, { ...login, ...access(data) });
      return /** @type {string} */ (data.access_token);
    } catch (error) {
      if (error instanceof ParlorError && !error.transient && isCurrent()) {
        this.#store.delete(LOGIN);
        this.#onEnd(error);
      }
      throw error;
    }
  }
}

/** @param {{access_token: string, expires_in: number}} grant */
function access(grant) {
  return { accessToken: grant.access_token, expiresAt: Date.now() + 1000 * grant.expires_in - MARGIN_MS };
}

/**
 * A wrong password or code is a 401 too, but says nothing of the token and must not be sent twice.
 * @param {unknown} error
 * @returns {error is ParlorError}
 */
function refusesToken(error) {
  const codes = ["missing_token", "invalid_token", "token_expired", "login_ended", "account_banned"];
  return error instanceof ParlorError && codes.includes(error.code);
}
