import { useState } from "preact/hooks";
import { client } from "../lib/client.js";
import { html } from "../lib/html.js";
import { partnerOf } from "../lib/names.js";
import { Icon } from "./icon.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Room, User } from "../../parlor/types.js" */
/** @import { IconName } from "./icon.js" */
/** @typedef {"small" | "medium" | "large"} Size */

const TINTS = 8;
const letters = new Intl.Segmenter();

/** The class of a thing's own colour. @param {string} id */
export const tint = (id) => `tint-${parseInt(id.slice(-4), 16) % TINTS || 0}`;

/** @param {string} name */
function initials(name) {
  const words = name.trim().split(/\s+/);
  const proper = words.filter((word) => /^[\p{L}\p{N}]/u.test(word));
  const firsts = (proper.length ? proper : words).slice(0, 2).map((word) => letters.segment(word).containing(0));
  // The joiner keeps Arabic initials from reading as a word.
  return firsts.map((first) => first?.segment.toUpperCase()).join("\u200c");
}

/** @param {{id: string, name?: string, icon?: IconName, url?: string | null, size?: Size, online?: boolean}} props */
function Avatar({ id, name = "", icon, url, size = "medium", online }) {
  const [broken, setBroken] = useState("");
  // An image from elsewhere would tell its owner who is looking, and the page's policy forbids it.
  const source = url ? client.api.fileUrl(url) : null;
  const picture = html`<img src=${source} alt="" loading="lazy" onError=${() => setBroken(source ?? "")} />`;
  const stand = icon ? html`<${Icon} name=${icon} />` : html`<span aria-hidden="true">${initials(name)}</span>`;
  return html`<span class="avatar ${size} ${tint(id)} ${name ? "round" : ""}">
    ${source && source !== broken ? picture : stand}
    ${online && html`<span class="online" role="img" aria-label="Online" />`}
  </span>`;
}

/** @param {{user: User | undefined, size?: Size, presence?: boolean}} props */
export function UserAvatar({ user, size, presence }) {
  const name = user?.display_name || "?";
  const icon = !user || user.deleted ? "person" : undefined;
  const online = presence && user?.online;
  return html`<${Avatar} id=${user?.id ?? ""} url=${user?.avatar_url} ...${{ name, icon, size, online }} />`;
}

/** @param {{room: Pick<Room, "id" | "avatar_url"> & {kind: string, public?: boolean}, size?: Size}} props */
export function RoomAvatar({ room, size }) {
  const open = room.public === false ? "lock" : "hash";
  const icon = { saved: "bookmark", channel: "channel" }[room.kind] ?? open;
  return html`<${Avatar} id=${room.id} icon=${icon} url=${room.avatar_url} size=${size} />`;
}

/** @param {{chat: Chat, size?: Size}} props */
export function ChatAvatar({ chat, size }) {
  if (chat.info.kind === "direct") return html`<${UserAvatar} user=${partnerOf(chat)} size=${size} presence />`;
  return html`<${RoomAvatar} room=${chat.info} size=${size} />`;
}
