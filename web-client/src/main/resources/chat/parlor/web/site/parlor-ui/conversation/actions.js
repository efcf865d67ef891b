import { confirmDanger } from "../kit/dialog.js";
import { client, isRoom } from "../lib/client.js";
import { isolate } from "../lib/format.js";
import { titleOf } from "../lib/names.js";
import { currentRoute, redirect } from "../lib/route.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Items } from "../kit/menu.js" */

/** What the user can do with a whole conversation. @param {Chat} chat @returns {Items} */
export function chatItems(chat) {
  const { muted, archived, pinned, role, kind } = chat.info;
  const path = `conversations/${chat.id}`;
  const prefer = (/** @type {object} */ change) => () => client.api.patch(`${path}/preferences`, change);
  const clear = () =>
    confirmDanger("Clear the history?", "Its messages go for you only, and for good.", "Clear", () =>
      client.api.post(`${path}/clear`),
    );
  const remove = () => thenClose(chat, client.api.delete(path));
  return [
    chat.unread.count > 0 && { label: "Mark as read", icon: "checks", run: () => client.markRead(chat, chat.lastSeq) },
    { label: pinned ? "Unpin" : "Pin to top", icon: "pin", run: prefer({ pinned: !pinned }) },
    { label: muted ? "Unmute" : "Mute", icon: muted ? "bell" : "muted", run: prefer({ muted: !muted }) },
    { label: archived ? "Unarchive" : "Archive", icon: "archive", run: prefer({ archived: !archived }) },
    !isRoom(chat) && { label: "Remove from list", icon: "hide", run: remove },
    { label: "Clear history", icon: "trash", danger: true, run: clear },
    isRoom(chat) && role !== "owner" && { label: `Leave ${kind}`, icon: "leave", danger: true, run: () => leave(chat) },
    isRoom(chat) &&
      role === "owner" && { label: `Delete ${kind}`, icon: "trash", danger: true, run: () => erase(chat) },
  ];
}

/** @param {Chat} chat */
function leave(chat) {
  const text = chat.info.public ? "You can join again later." : "You will need an invitation to come back.";
  confirmDanger(`Leave ${isolate(titleOf(chat))}?`, text, "Leave", () =>
    thenClose(chat, client.api.post(`rooms/${chat.id}/leave`)),
  );
}

/** @param {Chat} chat */
function erase(chat) {
  confirmDanger(`Delete ${isolate(titleOf(chat))}?`, "Its messages and files are erased for everyone.", "Delete", () =>
    thenClose(chat, client.api.delete(`rooms/${chat.id}`)),
  );
}

/** @param {Chat} chat @param {Promise<unknown>} call */
async function thenClose(chat, call) {
  await call;
  if (currentRoute().id === chat.id) redirect("#/");
}
