import { ParlorClient } from "../../parlor.js";

/** @import { Chat } from "../../parlor/chat.js" */

export const client = new ParlorClient();

/** What `GET /server` says. These values stand until it has answered. */
export const server = {
  accounts: true,
  registration_open: true,
  password_min_length: 1,
};

/** Settles when the server has described itself, or could not. */
export const described = client.api
  .anonymous("GET", "server")
  .then((answer) => void Object.assign(server, answer))
  .catch(() => {});

export async function start() {
  if (client.resume()) return;
  await described;
  // With no accounts of its own, the server can know the user only by the host's cookie.
  if (!server.accounts) client.connectAs();
}

export const myId = () => client.me?.id;

/** Whether the user is the room's owner or one of its admins. @param {Chat} chat */
export const moderates = (chat) => isRoom(chat) && chat.info.role !== "member";

/** Whether it is a room or a channel. @param {Chat} chat */
export const isRoom = (chat) => chat.info.kind === "room" || chat.info.kind === "channel";

/** @param {Chat} chat */
export const mayPost = (chat) => chat.info.kind !== "channel" || moderates(chat);
