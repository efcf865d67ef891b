import { confirmDanger } from "../kit/dialog.js";
import { copy } from "../kit/toast.js";
import { client, isRoom, mayPost, moderates, myId } from "../lib/client.js";
import { chatLink, go } from "../lib/route.js";
import { pickEmoji } from "./emoji.js";
import { forward } from "./forward.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Message } from "../../parlor/types.js" */
/** @import { OnIntent } from "../composer/composer.js" */
/** @import { Items } from "../kit/menu.js" */

/**
 * What to offer for a message. The server decides what is allowed; this only leaves out what it would refuse.
 * @param {Chat} chat @param {Message} message @param {OnIntent} onIntent @param {DOMRect} anchor
 * @returns {Items}
 */
export function messageItems(chat, message, onIntent, anchor) {
  const isOwn = message.sender_id === myId();
  const path = `messages/${message.id}`;
  const hide = () =>
    confirmDanger("Delete for you?", "Others will still see this message.", "Delete", () =>
      client.api.delete(`${path}?for=me`),
    );
  const erase = () =>
    confirmDanger("Delete for everyone?", "Its text and files are erased for good.", "Delete", () =>
      client.api.delete(path),
    );
  const pin = () =>
    client.api.request(message.pinned_at ? "DELETE" : "PUT", `conversations/${chat.id}/pins/${message.id}`);
  const thread = () => go(chatLink(chat.id, "thread", rootOf(chat, message)));
  if (message.deleted_at) return [{ label: "Delete for me", icon: "hide", run: hide }];
  return [
    { label: "Add reaction", icon: "smile", run: () => pickReaction(chat, message, anchor) },
    mayPost(chat) && { label: "Reply", icon: "reply", run: () => onIntent({ kind: "reply", message }) },
    { label: "Open thread", icon: "thread", run: thread },
    { label: "Forward", icon: "forward", run: () => forward(message) },
    message.content && { label: "Copy text", icon: "copy", run: () => copy(message.content) },
    (!isRoom(chat) || moderates(chat)) && { label: message.pinned_at ? "Unpin" : "Pin", icon: "pin", run: pin },
    isOwn && mayPost(chat) && { label: "Edit", icon: "edit", run: () => onIntent({ kind: "edit", message }) },
    { label: "Delete for me", icon: "hide", run: hide },
    (isOwn || moderates(chat)) && { label: "Delete for everyone", icon: "trash", danger: true, run: erase },
  ];
}

/** The furthest ancestor that is known. @param {Chat} chat @param {Message} message @returns {string} */
function rootOf(chat, message) {
  const parent = message.reply_to_id && chat.history?.get(message.reply_to_id);
  return parent ? rootOf(chat, parent) : message.id;
}

/** @param {Chat} chat @param {Message} message @param {string} emoji */
export function toggleReaction(chat, message, emoji) {
  const method = chat.history?.myReactions(message.id).includes(emoji) ? "DELETE" : "PUT";
  return client.api.request(method, `messages/${message.id}/reactions/${encodeURIComponent(emoji)}`);
}

/** @param {Chat} chat @param {Message} message @param {DOMRect} anchor */
export const pickReaction = (chat, message, anchor) =>
  pickEmoji(anchor, (emoji) => toggleReaction(chat, message, emoji));
