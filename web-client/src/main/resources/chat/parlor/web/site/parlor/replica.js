import { backoff } from "./backoff.js";
import { Chat } from "./chat.js";
import { ParlorError } from "./error.js";

/** @import { Api } from "./api.js" */
/** @import { People } from "./people.js" */
/** @import { Conversation, Frame, Invitation } from "./types.js" */

// Past this many changes it is quicker to drop the held messages, and read the latest afresh.
const MOST_TO_REPLAY = 2_000;
const GATHER_MS = 100;

/**
 * All the user's conversations, kept equal to the server's by live events and by catching up.
 * It follows "Catching up" in docs/websocket.md, with one saving: a conversation of which no
 * messages are held starts from its present `rev`, not from 0.
 */
export class Replica {
  #me;
  /** Those that changed while the list was on its way. @type {Frame["payload"][] | null} */
  #liveInvitations = null;
  #api;
  #people;
  #changed;
  /** @type {string | null} */
  #epoch = null;
  /** The open socket's signal, or null. @type {AbortSignal | null} */
  #socket = null;
  /** Conversations heard of since `ready`, which `/sync` may have been too early for. @type {Set<string>} */
  #heard = new Set();
  /** The `rev` at which the user left each, so that a late answer cannot bring it back. @type {Map<string, number>} */
  #left = new Map();
  /** Fetches under way, and whether each must be repeated. @type {Map<string, boolean>} */
  #refreshing = new Map();

  /** @type {Map<string, Chat>} */
  chats = new Map();
  /** The user's open invitations. @type {Map<string, Invitation>} */
  invitations = new Map();

  /** @param {string} me @param {Api} api @param {People} people @param {() => void} changed */
  constructor(me, api, people, changed) {
    this.#me = me;
    this.#api = api;
    this.#people = people;
    this.#changed = changed;
  }

  /** The conversations on the user's list: the pinned ones first, and then by latest activity. */
  listed() {
    // The server writes every time in one form, so they sort as text.
    const time = (/** @type {Chat} */ chat) => (chat.lastMessage ?? chat.info).created_at;
    return [...this.chats.values()]
      .filter((chat) => !chat.info.removed)
      .sort((a, b) => Number(b.info.pinned) - Number(a.info.pinned) || (time(a) < time(b) ? 1 : -1));
  }

  /** Call it when a socket is `ready`. @param {AbortSignal} socket Aborted when that socket ends. */
  async catchUp(socket) {
    this.#socket = socket;
    this.#heard.clear();
    /** @type {Frame["payload"][]} */
    const liveInvitations = (this.#liveInvitations = []);
    socket.addEventListener("abort", () => this.chats.forEach((chat) => chat.fallBehind()));
    // Markers, presence and invitations are not replayed, so the lists are read every time.
    const [{ epoch, revs }, list, invitations] = await Promise.all([
      this.#api.get("sync"),
      this.#api.all("conversations?archived=all&limit=100"),
      this.#api.all("invitations?limit=100"),
    ]);
    socket.throwIfAborted();
    if (epoch !== (this.#epoch ?? epoch)) {
      this.chats.clear();
      this.#left.clear();
    }
    this.#epoch = epoch;
    this.invitations = new Map(invitations.map((invitation) => [invitation.id, invitation]));
    for (const invitation of liveInvitations) this.#putInvitation(invitation);
    this.#liveInvitations = null;
    this.#people.expire();
    for (const chat of this.chats.values()) {
      const isGone = !(chat.id in revs) || revs[chat.id] < chat.cursor;
      if (isGone && !this.#heard.has(chat.id)) this.chats.delete(chat.id);
    }
    for (const snapshot of list) this.#put(snapshot);
    // The list leaves out what the user took off it, and one that moves up between two pages.
    for (const id of Object.keys(revs)) if (!this.chats.has(id)) this.refresh(id);
    await Promise.all([...this.chats.values()].map((chat) => this.#replay(chat, revs[chat.id], socket)));
  }

  /** @param {Frame} frame */
  applyEvent(frame) {
    const { type, payload } = frame;
    if (type === "invitation.updated") {
      this.#liveInvitations?.push(payload);
      return this.#putInvitation(payload);
    }
    const id = type.startsWith("conversation.") ? payload.id : payload.conversation_id;
    if (!id) return;
    if (type === "conversation.deleted") return this.#leave(id, Infinity);
    if (type === "member.left" && payload.user_id === this.#me) return this.#leave(id, payload.rev);
    if (type.startsWith("member.")) this.#people.putMember(payload);
    // The user heard nothing of it while they were out.
    if (type === "member.joined" && payload.user_id === this.#me) {
      if ((this.chats.get(id)?.cursor ?? Infinity) < payload.rev) this.chats.delete(id);
    }
    this.#heard.add(id);
    const chat = this.chats.get(id);
    chat?.applyEvent(frame);
    if (!chat || (chat.stale && type !== "typing")) this.refresh(id);
  }

  /** Takes a conversation from an answer, such as that of `PUT /dms/{user}`. @param {Conversation} snapshot */
  adopt(snapshot) {
    const isNew = !this.chats.has(snapshot.id);
    const chat = this.#put(snapshot);
    // An event that overtook the answer found no chat, and has asked for a refresh.
    if (chat && isNew && this.#socket?.aborted === false) {
      this.#heard.add(chat.id);
      chat.markCaughtUp();
    }
    this.#changed();
    return chat;
  }

  /** Fetches a conversation soon. Calls that come close together share one request. @param {string} id */
  refresh(id) {
    const isUnderWay = this.#refreshing.has(id);
    this.#refreshing.set(id, true);
    if (!isUnderWay) void this.#refreshUntilQuiet(id);
  }

  /** @param {string} id */
  async #refreshUntilQuiet(id) {
    let wait = GATHER_MS;
    // With no socket there is no need: the next catch-up reads it.
    for (let failures = 0; this.#refreshing.get(id) && !this.#socket?.aborted;) {
      await new Promise((resolve) => setTimeout(resolve, wait));
      this.#refreshing.set(id, false);
      try {
        this.adopt(await this.#api.get(`conversations/${id}`));
      } catch (error) {
        if (!(error instanceof ParlorError && error.transient)) continue;
        this.#refreshing.set(id, true);
        wait = backoff(failures++, error.retryAfter);
      }
    }
    this.#refreshing.delete(id);
  }

  /** @param {Chat} chat @param {number | undefined} rev From `/sync`. @param {AbortSignal} socket */
  async #replay(chat, rev = chat.cursor, socket) {
    if (!chat.caughtUp && (!chat.history || rev - chat.cursor > MOST_TO_REPLAY)) chat.release();
    try {
      for (let more = rev > chat.cursor; more;) {
        const changes = await this.#api.get(`conversations/${chat.id}/changes?since=${chat.cursor}`);
        socket.throwIfAborted();
        chat.applyChanges(changes);
        more = changes.more;
      }
    } catch (error) {
      const isRefused = error instanceof ParlorError && [403, 404, 409].includes(error.status);
      if (!isRefused) throw error;
      // The user has just left it, or our cursor is ahead. Either way it starts afresh, if at all.
      this.chats.delete(chat.id);
      return this.refresh(chat.id);
    }
    chat.markCaughtUp();
    if (chat.stale) this.refresh(chat.id);
  }

  /** @param {Conversation} snapshot */
  #put(snapshot) {
    if (snapshot.rev < (this.#left.get(snapshot.id) ?? 0)) return undefined;
    if (snapshot.user) this.#people.put(snapshot.user);
    const held = this.chats.get(snapshot.id);
    held?.applySnapshot(snapshot);
    const chat = held ?? new Chat(snapshot, this.#me);
    this.chats.set(chat.id, chat);
    return chat;
  }

  /** @param {string} id @param {number} rev */
  #leave(id, rev) {
    this.#left.set(id, rev);
    this.chats.delete(id);
  }

  /** @param {Invitation} invitation */
  #putInvitation(invitation) {
    const isOpen = invitation.status === "pending" && invitation.invitee_id === this.#me;
    if (isOpen) this.invitations.set(invitation.id, invitation);
    else this.invitations.delete(invitation.id);
  }
}
