import { ParlorError } from "./error.js";

/** @import { Api } from "./api.js" */
/** @import { Frame, Member, User } from "./types.js" */

const RETRY_MS = 5_000;
const TYPING_MS = 5_000;

/** Profiles, presence and who is typing. None has a `rev`, so the latest word stands. */
export class People {
  #api;
  #changed;
  /** @type {Map<string, User>} */
  #users = new Map();
  /** The users who need not be fetched: they are current, or on their way. @type {Set<string>} */
  #fresh = new Set();
  /** By conversation and then user. @type {Map<string, Map<string, ReturnType<typeof setTimeout>>>} */
  #typing = new Map();

  /** @param {Api} api @param {() => void} changed */
  constructor(api, changed) {
    this.#api = api;
    this.#changed = changed;
  }

  /** A user, if held. If not, they are fetched, and subscribers hear when they have come. @param {string} id */
  get(id) {
    if (!this.#fresh.has(id)) void this.#fetch(id);
    return this.#users.get(id);
  }

  /** The ids of those who are typing. @param {string} conversationId */
  typingIn(conversationId) {
    return [...(this.#typing.get(conversationId)?.keys() ?? [])];
  }

  /** @param {User} user */
  put(user) {
    this.#fresh.add(user.id);
    const held = this.#users.get(user.id);
    const merged = { ...held, ...user };
    // An unchanged user stays the same object, so a view can skip drawing them again.
    if (JSON.stringify(held) !== JSON.stringify(merged)) this.#users.set(user.id, merged);
  }

  /** @param {Member} member */
  putMember({ user_id, username, display_name, avatar_url, online, last_seen }) {
    this.put({ id: user_id, username, display_name, avatar_url, online, last_seen });
  }

  /** Takes what a live event says of people. @param {Frame} frame */
  applyEvent({ type, payload }) {
    if (type === "presence") this.#putPresence(payload);
    else if (type === "user.updated") this.put(payload);
    else if (type === "typing") this.#putTyping(payload.conversation_id, payload.user_id, true);
    else if (type === "message.created") this.#putTyping(payload.conversation_id, payload.sender_id, false);
  }

  /** @param {{user_id: string, online: boolean, last_seen: string | null}} presence */
  #putPresence({ user_id, online, last_seen }) {
    const held = this.#users.get(user_id);
    if (held) this.#users.set(user_id, { ...held, online, last_seen });
  }

  /** @param {string} conversationId @param {string} userId @param {boolean} isTyping */
  #putTyping(conversationId, userId, isTyping) {
    const typists = this.#typing.get(conversationId) ?? new Map();
    this.#typing.set(conversationId, typists);
    clearTimeout(typists.get(userId));
    const fade = () => {
      typists.delete(userId);
      this.#changed();
    };
    if (isTyping) typists.set(userId, setTimeout(fade, TYPING_MS));
    else typists.delete(userId);
  }

  /** Changes may have been missed, so each profile is fetched again when it is next asked for. */
  expire() {
    this.#fresh.clear();
  }

  /** @param {string} id */
  async #fetch(id) {
    this.#fresh.add(id);
    try {
      this.put(await this.#api.get(`users/${id}`));
    } catch (error) {
      const isGone = error instanceof ParlorError && error.status === 404;
      if (!isGone) return void setTimeout(() => this.#fresh.delete(id), RETRY_MS);
      this.put({ id, username: "", display_name: "", avatar_url: null, deleted: true });
    }
    this.#changed();
  }
}
