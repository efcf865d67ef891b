/**
 * parlor.js: a client for a Parlor server. It has no dependencies, and needs only the folder
 * `parlor/` beside it. docs/web-client.md is its manual.
 *
 * @example
 * import { ParlorClient } from "https://chat.example.com/parlor.js";
 *
 * const client = new ParlorClient();
 * client.subscribe(() => draw(client.chats));
 * if (!client.resume()) await client.signIn({ username: "ada", password });
 * @module
 */

import { Api } from "./parlor/api.js";
import { Connection } from "./parlor/connection.js";
import { ParlorError } from "./parlor/error.js";
import { Observers } from "./parlor/observers.js";
import { Outbox } from "./parlor/outbox.js";
import { People } from "./parlor/people.js";
import { Reader } from "./parlor/reader.js";
import { Replica } from "./parlor/replica.js";
import { Session } from "./parlor/session.js";
import { Signals } from "./parlor/signals.js";
import { Store } from "./parlor/store.js";

export { ParlorError };

/** @import { Chat } from "./parlor/chat.js" */
/** @import { Draft, Unsent } from "./parlor/outbox.js" */
/** @import { TokenSource } from "./parlor/session.js" */
/** @import { WebStorage } from "./parlor/store.js" */
/** @import { Frame, Message, OwnUser } from "./parlor/types.js" */

/** One user's view of one server. Read its fields when a subscriber is called; never write them. */
export class ParlorClient {
  #base;
  #session;
  #closed = new AbortController();
  #observers = new Observers();
  #changed = this.#observers.changed;
  /** @type {Connection | null} */
  #connection = null;
  /** @type {Replica | null} */
  #replica = null;
  /** Whose stored login is in use. @type {string | undefined} */
  #loginUser;
  #signals = new Signals((command) => this.#connection?.command(command) ?? Promise.resolve());

  /**
   * `connecting` lasts until the first attempt ends. `online` means connected and caught up.
   * @type {"signed-out" | "connecting" | "online" | "offline"}
   */
  status = "signed-out";
  /** Whether the conversations have been read since signing in. */
  loaded = false;
  /** Why the server ended the last login, if it did. @type {ParlorError | null} */
  endedBy = null;
  /** The user, once the server has been reached. @type {OwnUser | null} */
  me = null;
  /** The user's unsent messages, from when `me` is known. @type {Outbox | null} */
  outbox = null;

  /**
   * @param {object} [options]
   * @param {string | URL} [options.url] The server's root. By default, where this file came from.
   * @param {WebStorage | null} [options.storage] For the login and the outbox. By default
   *   `localStorage`; null keeps them in memory.
   */
  constructor({ url = new URL(".", import.meta.url), storage } = {}) {
    const root = new URL(url, globalThis.location?.href).href.replace(/\/?$/, "/");
    this.#base = new URL("api/v1/", root);
    /** Keys that begin with `user/` are for the application, and are erased at sign-out. */
    this.store = new Store(`parlor ${root} `, storage);
    this.#session = new Session(this.#base, this.store, (why) => this.#stop(why));
    /** Every route of the REST API. What a call changes comes back as events. */
    this.api = new Api(this.#base, this.#session);
    /** Profiles, presence and typing. */
    this.people = new People(this.api, this.#changed);
    /** Reads a chat's history and members. */
    this.reader = new Reader(this.api, this.people, this.#changed);
    this.store.watch(() => this.#followOtherTabs(), this.#closed.signal);
  }

  /** The user's conversations: the pinned ones first, and then by latest activity. */
  get chats() {
    return this.#replica?.listed() ?? [];
  }

  /** The user's open invitations. */
  get invitations() {
    const all = [...(this.#replica?.invitations.values() ?? [])];
    return all.filter((invitation) => Date.parse(invitation.expires_at) > Date.now());
  }

  /** @param {string} id */
  chat(id) {
    return this.#replica?.chats.get(id);
  }

  /**
   * Calls back after any change to what the client holds. Changes that come together make one call.
   * @param {() => void} subscriber
   * @returns {() => void} Ends the subscription.
   */
  subscribe(subscriber) {
    return this.#observers.subscribe(subscriber);
  }

  /**
   * Calls back with each live event, once it has been applied. What a catch-up brings is no event.
   * @param {(frame: Frame) => void} listener
   * @returns {() => void} Ends the listening.
   */
  onEvent(listener) {
    return this.#observers.listen(listener);
  }

  /** Connects with the login that this browser has kept, and says whether there is one. */
  resume() {
    if (this.#session.login && this.status === "signed-out") this.#start(null);
    return this.status !== "signed-out";
  }

  /**
   * Signs in and connects. With a second factor the first try fails with the code `otp_required`.
   * @param {{email?: string, username?: string, password: string, otp_code?: string, recovery_code?: string}} credentials
   */
  async signIn(credentials) {
    await this.#session.signIn(credentials);
    this.#start(null);
  }

  /**
   * Connects as a user whom the host has signed in.
   * @param {TokenSource} [token] Left out, the requests carry only the page's cookies.
   */
  connectAs(token = () => null) {
    this.#start(token);
  }

  /** Signs out in every tab, and erases unsent messages. It rejects if the server could not be told. */
  async signOut() {
    const ending = this.#session.signOut();
    for (const key of [...this.store.keys("outbox/"), ...this.store.keys("user/")]) this.store.delete(key);
    this.#stop(null);
    await ending;
  }

  /** Disconnects for good, and leaves the login and the outbox for the next page. */
  close() {
    this.#closed.abort();
    this.#stop(null);
  }

  /** Tries to connect now, and not at the end of the present wait. */
  reconnect() {
    this.#connection?.wake();
  }

  /**
   * Puts a message in the outbox. It is sent when it can be, and exactly once.
   * @param {string} conversationId
   * @param {Draft} draft
   * @returns {string} Its `client_id`.
   */
  send(conversationId, draft) {
    if (!this.outbox) throw new ParlorError({ error: "Connect before sending.", code: "not_connected" });
    this.#signals.sent(conversationId);
    return this.outbox.add(conversationId, draft);
  }

  /** Marks everything up to a message as read, also while offline. @param {Chat} chat @param {number} seq */
  markRead(chat, seq) {
    if (seq <= chat.unread.readSeq) return;
    chat.unread.read(seq);
    this.#signals.report(chat);
    this.#changed();
  }

  /** Says that the user is typing. Call it at every key: few go out. @param {string} conversationId */
  typing(conversationId) {
    this.#signals.typing(conversationId);
  }

  /** A conversation that the user has just made or joined, or `saved` for their notes. @param {string} id */
  async fetchChat(id) {
    return this.#replica?.adopt(await this.api.get(`conversations/${id}`));
  }

  /** The direct conversation with a user, made if need be. @param {string} userId */
  async directChat(userId) {
    return this.#replica?.adopt(await this.api.put(`dms/${userId}`));
  }

  /** Reads `me` again, as after a change to the account. */
  async refreshMe() {
    const connection = this.#connection;
    /** @type {OwnUser} */
    const me = await this.api.get("me");
    if (connection !== this.#connection) throw ParlorError.unreachable();
    if (this.me?.id !== me.id) {
      this.outbox?.setOpen(false);
      this.#replica = new Replica(me.id, this.api, this.people, this.#changed);
      this.outbox = new Outbox(this.store, me.id, (entry) => this.#deliver(entry), this.#changed);
    }
    this.me = me;
    this.people.put(me);
    this.#changed();
  }

  /** @param {TokenSource | null} source */
  #start(source) {
    this.#stop(null);
    this.#session.source = source;
    this.#loginUser = this.#session.login?.userId;
    this.status = "connecting";
    this.#connection = new Connection({
      address: () => this.#address(),
      catchUp: async (socket) => this.#replica?.catchUp(socket),
      onEvent: (frame) => this.#apply(frame),
      onState: (online) => this.#setOnline(online),
    });
    this.#connection.start();
  }

  /** @param {ParlorError | null} why */
  #stop(why) {
    this.#connection?.stop();
    this.outbox?.setOpen(false);
    this.#connection = this.#replica = this.outbox = this.me = null;
    this.#loginUser = undefined;
    // What one user was shown of others is not for the next.
    this.people = new People(this.api, this.#changed);
    this.reader = new Reader(this.api, this.people, this.#changed);
    this.status = "signed-out";
    this.loaded = false;
    this.endedBy = why;
    this.#changed();
  }

  async #address() {
    // A browser does not say why an upgrade was refused. This call renews the token, or ends the login.
    await this.refreshMe();
    const url = new URL("ws", this.#base);
    url.protocol = url.protocol.replace("http", "ws");
    const token = await this.#session.token();
    if (token) url.searchParams.set("token", token);
    return url;
  }

  /** @param {boolean} online */
  #setOnline(online) {
    this.status = online ? "online" : "offline";
    this.loaded ||= online;
    for (const chat of online ? this.chats : []) {
      this.#signals.report(chat);
      // A message may have been stored just before its answer was lost.
      for (const message of chat.history?.messages ?? []) this.#settle(message);
    }
    this.outbox?.setOpen(online);
    this.#changed();
  }

  /** @param {Frame} frame */
  #apply(frame) {
    const { type, payload } = frame;
    this.#replica?.applyEvent(frame);
    this.people.applyEvent(frame);
    if (type === "user.updated" && this.me && this.me.id === payload.id) this.me = { ...this.me, ...payload };
    if (type === "message.created") {
      this.#settle(payload);
      const chat = this.chat(payload.conversation_id);
      if (chat) this.#signals.report(chat);
    }
    this.#observers.applied(frame);
  }

  /** @param {Unsent} entry */
  async #deliver({ conversation_id, content, client_id, reply_to_id, attachments }) {
    const body = { content, client_id, reply_to_id, attachment_ids: attachments.map(({ id }) => id) };
    const message = await this.api.post(`conversations/${conversation_id}/messages`, body);
    const chat = this.chat(conversation_id);
    // Past a gap it waits for its event, or it would stand next to the last message before the gap.
    if (chat && message.seq > chat.lastSeq + 1) this.reconnect();
    else chat?.putMessage(message);
  }

  /** @param {Message} message */
  #settle(message) {
    if (message.sender_id === this.me?.id) this.outbox?.settle(message);
  }

  #followOtherTabs() {
    const user = this.#session.login?.userId;
    if (this.#session.source || user === this.#loginUser) this.outbox?.reload();
    else if (user) this.#start(null);
    else this.#stop(null);
  }
}
