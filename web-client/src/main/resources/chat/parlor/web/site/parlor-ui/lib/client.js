import { ParlorClient } from "../../parlor.js";

/** @import { Chat } from "../../parlor/chat.js" */

export const client = new ParlorClient();

/** What `GET /auth/policy` says. These values stand if it does not answer. */
export const server = { local_accounts: true, open_registration: true, password_min_length: 1 };

/** Resolves once it is known which screen comes first. */
export async function start() {
  const policy = client.api.anonymous("GET", "auth/policy").then(
    (answer) => Object.assign(server, answer),
    () => server,
  );
  // With no accounts of its own, the server can know the user only by the host's cookie.
  if (!client.resume() && !(await policy).local_accounts) client.connectAs();
}

export const myId = () => client.me?.id;

/** Whether the user is the room's owner or one of its admins. @param {Chat} chat */
export const moderates = (chat) => isRoom(chat) && chat.info.role !== "member";

/** Whether it is a room or a channel. @param {Chat} chat */
export const isRoom = (chat) => chat.info.kind === "room" || chat.info.kind === "channel";

/** @param {Chat} chat */
export const mayPost = (chat) => chat.info.kind !== "channel" || moderates(chat);
