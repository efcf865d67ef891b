import { client, myId } from "./client.js";
import { counted } from "./format.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Attachment, User } from "../../parlor/types.js" */

/** @param {User | undefined} user */
export const nameOf = (user) => (user?.deleted ? "Deleted account" : (user?.display_name ?? "…"));

/** @param {string} userId */
export const nameFor = (userId) => (userId === myId() ? "You" : nameOf(client.people.get(userId)));

/** The other party of a direct conversation. @param {Chat} chat */
export const partnerOf = (chat) => (chat.info.user ? client.people.get(chat.info.user.id) : undefined);

/** @param {Chat} chat */
export function titleOf(chat) {
  if (chat.info.kind === "saved") return "Saved messages";
  return chat.info.name ?? nameOf(partnerOf(chat));
}

/** @param {{kind: string, member_count: number}} room */
export const sizeOf = (room) => counted(room.member_count, room.kind === "channel" ? "subscriber" : "member");

/** A message in one line. @param {{content: string, attachments: Attachment[], deleted_at?: string | null}} message */
export function previewOf({ content, attachments, deleted_at }) {
  if (deleted_at) return "Message deleted";
  const text = content.trim().replace(/\s+/g, " ");
  if (text) return [...text].slice(0, 160).join("");
  if (attachments.length !== 1) return attachments.length ? counted(attachments.length, "file") : "File";
  return attachments[0].content_type.startsWith("image/") ? "Photo" : attachments[0].file_name;
}
