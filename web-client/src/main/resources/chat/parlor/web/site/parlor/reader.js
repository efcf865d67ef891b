import { withQuery } from "./http.js";

/** @import { Api } from "./api.js" */
/** @import { Chat } from "./chat.js" */
/** @import { People } from "./people.js" */
/** @import { Message } from "./types.js" */

const PAGE = 50;
// A stretch that grows past this loses its far end, so that a view stays quick however far it goes.
const LONGEST = 300;

/** Reads history into a chat, a page at a time. Subscribers hear of each page. */
export class Reader {
  #api;
  #people;
  #changed;
  /** Each chat's latest move. The answer to an earlier one would no longer fit. @type {WeakMap<Chat, object>} */
  #moves = new WeakMap();

  /** @param {Api} api @param {People} people @param {() => void} changed */
  constructor(api, people, changed) {
    this.#api = api;
    this.#people = people;
    this.#changed = changed;
  }

  /** Moves the stretch to the newest messages. @param {Chat} chat */
  async latest(chat) {
    const { history, span } = this.#move(chat);
    const page = await this.#page(chat, {});
    if (!chat.caughtUp) history.cap(page[0]?.seq ?? 0);
    span(start(page), Infinity);
  }

  /** Moves the stretch to the messages on both sides of one. @param {Chat} chat @param {number} seq */
  async around(chat, seq) {
    const { span } = this.#move(chat);
    const sides = [this.#page(chat, { before_seq: seq + 1 }), this.#page(chat, { after_seq: seq })];
    const [older, newer] = await Promise.all(sides);
    span(start(older), end(newer));
  }

  /** Extends the stretch back by a page. @param {Chat} chat */
  async older(chat) {
    if (!chat.history?.hasOlder) return;
    const { history, span } = this.#move(chat);
    const page = await this.#page(chat, { before_seq: history.from });
    span(start(page), history.messages[LONGEST - PAGE]?.seq ?? history.to);
  }

  /** Extends the stretch forward by a page. @param {Chat} chat */
  async newer(chat) {
    if (!chat.history?.hasNewer) return;
    const { history, span } = this.#move(chat);
    const page = await this.#page(chat, { after_seq: history.to });
    span(history.messages.at(PAGE - LONGEST)?.seq ?? history.from, end(page));
  }

  /** Lets go of the oldest messages, if live ones have made the stretch long. @param {Chat} chat */
  trim(chat) {
    const { history } = chat;
    if (!history || history.messages.length <= LONGEST + PAGE) return;
    this.#move(chat).span(history.messages[history.messages.length - LONGEST].seq, history.to);
  }

  /**
   * Reads messages from any route, such as a thread or the pins, and keeps them current from then on.
   * @param {Chat} chat
   * @param {string} path A list of messages, whose pages are all read, or one message.
   * @returns {Promise<string[]>} Their ids, for `chat.history.get`.
   */
  async keep(chat, path) {
    const history = chat.hold();
    /** @type {Message[]} */
    const messages = /^messages\/[^/]+$/.test(path) ? [await this.#api.get(path)] : await this.#api.all(path);
    for (const message of messages) history.put(message);
    this.#changed();
    return messages.map(({ id }) => id);
  }

  /** Lists the first hundred members, if what is held of them is out of date. @param {Chat} chat */
  async members(chat) {
    if (!chat.membersStale || !chat.seesMembers) return;
    chat.hold();
    chat.membersStale = false;
    for (const member of await this.#api.get(`rooms/${chat.id}/members?limit=100`)) {
      chat.putMember(member);
      this.#people.putMember(member);
    }
    this.#changed();
  }

  /** @param {Chat} chat */
  #move(chat) {
    const move = {
      history: chat.hold(),
      span: (/** @type {number} */ from, /** @type {number} */ to) => {
        if (this.#moves.get(chat) === move) move.history.span(from, to);
        this.#changed();
      },
    };
    this.#moves.set(chat, move);
    return move;
  }

  /** @param {Chat} chat @param {{before_seq?: number, after_seq?: number}} bounds */
  async #page(chat, bounds) {
    const history = chat.hold();
    /** @type {Message[]} */
    const page = await this.#api.get(withQuery(`conversations/${chat.id}/messages`, { ...bounds, limit: PAGE }));
    for (const message of page) history.put(message);
    return page;
  }
}

/** Where a stretch begins, given its oldest page, newest first. @param {Message[]} page */
const start = (page) => (page.length < PAGE ? 0 : page[PAGE - 1].seq);

/** Where a stretch ends, given its newest page, oldest first. @param {Message[]} page */
const end = (page) => (page.length < PAGE ? Infinity : page[PAGE - 1].seq);
