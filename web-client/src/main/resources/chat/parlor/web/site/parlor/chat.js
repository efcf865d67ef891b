import { History } from "./history.js";
import { Unread } from "./unread.js";

/** @import { Changes, Conversation, Frame, Markers, Member, Message } from "./types.js" */

/**
 * The local copy of one conversation. It does no I/O: answers and events are handed to it, in any
 * order, and of two copies of a thing it keeps the one with the higher `rev`.
 */
export class Chat {
  #me;
  /** The `rev` up to which `info` is current. */
  #infoRev = -1;
  /** Whether the last snapshot was older than `info`, and so could not be taken. */
  #snapshotWasLate = false;
  /** @type {Map<string, Member>} */
  #members = new Map();
  /** @type {Map<string, Markers>} */
  #markers = new Map();
  /** Live events that wait for the catch-up to end. @type {Frame[]} */
  #heldBack = [];

  /** The conversation's settings and the user's preferences. Its counts are in `unread`. */
  info;
  unread = new Unread();
  /** Null until messages are first asked for, so a long list costs no history. @type {History | null} */
  history = null;
  /** @type {Message | null} */
  lastMessage = null;
  lastSeq = 0;
  /** The `rev` up to which this copy is complete. */
  cursor;
  /** Whether every change since `cursor` has come, so that live events may be applied. */
  caughtUp = false;
  /** Whether the members, with their markers and presence, should be listed afresh. */
  membersStale = true;

  /** @param {Conversation} snapshot @param {string} me The user's id. */
  constructor(snapshot, me) {
    this.id = snapshot.id;
    this.#me = me;
    this.info = snapshot;
    this.cursor = snapshot.rev;
    this.applySnapshot(snapshot);
  }

  /** Whether the conversation should be fetched again. */
  get stale() {
    return this.unread.stale || this.#snapshotWasLate;
  }

  /** Only messages after this `seq` can be unread. */
  get unreadAfter() {
    return Math.max(this.unread.readSeq, this.info.joined_seq, this.info.cleared_seq);
  }

  /** Whether the user may list the members. A channel's plain members may not. */
  get seesMembers() {
    return this.info.kind === "room" || (this.info.kind === "channel" && this.info.role !== "member");
  }

  /** The present members that are held: of a large room, only some. */
  get members() {
    return [...this.#members.values()].filter((member) => !member.left_at);
  }

  /** How far the user has said that they have read and received, as the server knows it. */
  get ownMarkers() {
    return this.#markers.get(this.#me) ?? { read_seq: 0, delivered_seq: 0 };
  }

  /**
   * How far one of the user's messages has got with the furthest of the others.
   * @param {number} seq
   * @returns {"sent" | "delivered" | "read"}
   */
  progress(seq) {
    const others = [...this.#markers].filter(([user]) => user !== this.#me);
    if (others.some(([, markers]) => markers.read_seq >= seq)) return "read";
    return others.some(([, markers]) => markers.delivered_seq >= seq) ? "delivered" : "sent";
  }

  /** Begins to hold messages. Call it before asking for any, or an event may be lost meanwhile. */
  hold() {
    if (!this.history) {
      this.history = new History();
      this.history.clear(this.info.cleared_seq);
    }
    return this.history;
  }

  /** Drops all that would need catching up, which makes the copy complete as it stands. */
  release() {
    this.history = null;
    this.#members.clear();
    this.membersStale = true;
    this.cursor = this.#infoRev;
  }

  /** Events may be missed from here on. */
  fallBehind() {
    if (this.caughtUp) this.history?.cap(this.lastSeq);
    this.caughtUp = false;
    this.#heldBack = [];
    this.membersStale = true;
  }

  markCaughtUp() {
    this.caughtUp = true;
    this.history?.cap(Infinity);
    for (const frame of this.#heldBack.splice(0)) this.applyEvent(frame);
  }

  /** @param {Conversation} snapshot */
  applySnapshot(snapshot) {
    this.unread.recount(snapshot);
    this.#mark(this.#me, snapshot);
    if (snapshot.user) this.#mark(snapshot.user.id, snapshot.user);
    // What came live is newer, but the snapshot may know of a change that was missed before that.
    this.#snapshotWasLate = snapshot.rev < this.#infoRev;
    if (this.#snapshotWasLate) return;
    const overtaken = snapshot.last_seq < this.lastSeq;
    this.#update({ ...snapshot, removed: snapshot.removed && !overtaken }, snapshot.rev);
    const held = this.lastMessage;
    if (!overtaken && (held?.rev ?? -1) <= snapshot.rev) this.lastMessage = snapshot.last_message;
    this.lastSeq = Math.max(this.lastSeq, snapshot.last_seq);
  }

  /** @param {Changes} changes */
  applyChanges({ conversation, messages, members, hidden, rev }) {
    this.applySnapshot(conversation);
    for (const id of hidden) this.history?.hide(id);
    for (const message of messages) this.history?.put(message);
    for (const member of members) this.putMember(member);
    this.cursor = Math.max(this.cursor, rev);
  }

  /** Takes a live event, unless the copy has its change already. @param {Frame} frame */
  applyEvent(frame) {
    const { type, payload } = frame;
    if (type === "receipt") return this.#mark(payload.user_id, payload);
    if (!(payload.rev > this.cursor)) return;
    if (!this.caughtUp) return void this.#heldBack.push(frame);
    this.cursor = payload.rev;
    if (type.startsWith("message.")) this.#messageEvent(type, payload);
    else if (type.startsWith("member.")) this.#memberEvent(type, payload);
    else if (type === "view.updated") this.#viewEvent(payload);
    else if (type === "conversation.updated" && payload.rev > this.#infoRev) this.#update(payload, payload.rev);
  }

  /** Takes a message from an event or an answer. @param {Message} message */
  putMessage(message) {
    this.history?.put(message);
    const last = this.lastMessage;
    const isLatest = message.seq > this.lastSeq || (last?.id === message.id && message.rev > last.rev);
    if (isLatest) this.lastMessage = message;
    if (message.seq <= this.lastSeq) return;
    this.lastSeq = message.seq;
    if (this.info.removed) this.info = { ...this.info, removed: false };
  }

  /** @param {Member} member */
  putMember(member) {
    if (!this.seesMembers && member.role === "member" && member.user_id !== this.#me) return;
    this.#mark(member.user_id, member);
    const held = this.#members.get(member.user_id);
    if (this.history && member.rev >= (held?.rev ?? -1)) this.#members.set(member.user_id, member);
  }

  /** @param {string} type @param {Message} message */
  #messageEvent(type, message) {
    this.putMessage(message);
    if (message.sender_id === this.#me || type === "message.updated") return;
    if (type === "message.created") this.unread.arrive(message.seq, message.mentions.includes(this.#me));
    else this.unread.disturb(message.rev, message.seq);
  }

  /** @param {string} type @param {Member} member */
  #memberEvent(type, member) {
    this.putMember(member);
    if (member.rev <= this.#infoRev) return;
    const step = type === "member.joined" ? 1 : type === "member.left" ? -1 : 0;
    const role = member.user_id === this.#me ? member.role : this.info.role;
    this.#update({ member_count: this.info.member_count + step, role }, member.rev);
  }

  /** @param {{rev: number, hidden?: string[], message_id?: string, my_reactions?: string[]}} view */
  #viewEvent(view) {
    const { rev, hidden, message_id, my_reactions } = view;
    if (message_id && my_reactions) return this.history?.react(message_id, my_reactions, rev);
    if (hidden) for (const id of hidden) this.history?.hide(id);
    else if (rev > this.#infoRev) this.#update(view, rev);
    // Hiding and clearing change the count and the last message.
    this.unread.disturb(rev);
  }

  /** @param {Partial<Conversation>} fields @param {number} rev */
  #update(fields, rev) {
    const sawMembers = this.seesMembers;
    this.info = { ...this.info, ...fields };
    this.#infoRev = rev;
    this.history?.clear(this.info.cleared_seq);
    if (this.lastMessage && this.lastMessage.seq <= this.info.cleared_seq) this.lastMessage = null;
    if (sawMembers === this.seesMembers) return;
    this.membersStale = true;
    if (sawMembers) this.#members.clear();
  }

  /** @param {string} user @param {Markers} markers */
  #mark(user, { read_seq, delivered_seq }) {
    const held = this.#markers.get(user);
    this.#markers.set(user, {
      read_seq: Math.max(read_seq, held?.read_seq ?? 0),
      delivered_seq: Math.max(delivered_seq, held?.delivered_seq ?? 0),
    });
    if (user === this.#me) this.unread.read(read_seq);
  }
}
