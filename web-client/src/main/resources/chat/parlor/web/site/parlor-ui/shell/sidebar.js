import { useState } from "preact/hooks";
import { UserAvatar } from "../kit/avatar.js";
import { Icon } from "../kit/icon.js";
import { Empty } from "../kit/list.js";
import { MenuButton } from "../kit/menu.js";
import { client, server } from "../lib/client.js";
import { html } from "../lib/html.js";
import { moveFocus } from "../lib/keys.js";
import { go, openChat, signOut } from "../lib/route.js";
import { newDirect, newRoom } from "../rooms/new-room.js";
import { ChatRow } from "./chat-row.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Items } from "../kit/menu.js" */
/** @import { Route } from "../lib/route.js" */

/** @type {Record<string, {test: (chat: Chat, isOpen: boolean) => boolean, none: string}>} */
const FILTERS = {
  All: { test: ({ info }) => !info.archived, none: "No conversations yet" },
  // The open one stays, or reading it would take it from under the pointer.
  Unread: { test: ({ unread }, isOpen) => unread.count > 0 || isOpen, none: "You are all caught up" },
  Archived: { test: ({ info }) => info.archived, none: "Nothing is archived" },
};

/** @returns {Items} */
const newItems = () => [
  { label: "New direct message", icon: "person", run: newDirect },
  { label: "New room", icon: "hash", run: () => newRoom("room") },
  { label: "New channel", icon: "channel", run: () => newRoom("channel") },
  { label: "Browse rooms", icon: "compass", run: () => go("#/discover") },
  { label: "Saved messages", icon: "bookmark", run: () => openChat("saved") },
];

/** @returns {Items} */
const accountItems = () => [
  { label: "Settings", icon: "settings", run: () => go("#/settings") },
  client.me?.role === "admin" && { label: "Administration", icon: "shield", run: () => go("#/admin") },
  server.local_accounts && { label: "Sign out", icon: "leave", run: signOut },
];

/** @param {{route: Route}} props */
export function Sidebar({ route }) {
  const [filter, setFilter] = useState("All");
  const openId = route.name === "c" ? route.id : "";
  const chats = client.chats.filter((chat) => FILTERS[filter].test(chat, chat.id === openId));
  const invitations = client.invitations.length;
  const chip = (/** @type {string} */ name) =>
    html`<button type="button" aria-pressed=${name === filter} onClick=${() => setFilter(name)}>${name}</button>`;
  return html`<nav class="sidebar" aria-label="Conversations">
    <div class="bar">
      <p class="brand"><img src="parlor-ui/icon.svg" alt="" />Parlor</p>
      <${MenuButton} icon="plus" label="New conversation" items=${newItems} />
    </div>
    <a class="search-link" href="#/search"><${Icon} name="search" />Search</a>
    <div class="chips" role="group" aria-label="Show">${Object.keys(FILTERS).map(chip)}</div>
    <div class="chat-list">
      ${
        invitations > 0 &&
        html`<a class="invitations-link" href="#/invitations" aria-current=${route.name === "invitations" ? "page" : null}>
        <${Icon} name="mail" /><span>Invitations</span><span class="badge">${invitations}</span>
      </a>`
      }
      <ul onKeyDown=${(/** @type {KeyboardEvent} */ event) => moveFocus(event, "a")}>
        ${chats.map((chat) => html`<${ChatRow} key=${chat.id} chat=${chat} isOpen=${chat.id === openId} />`)}
      </ul>
      ${
        client.loaded &&
        !chats.length &&
        html`<${Empty} icon=${filter === "Archived" ? "archive" : "chat"} title=${FILTERS[filter].none}>
        ${filter === "All" && html`<a class="button narrow-only" href="#/discover">Browse rooms</a>`}
      <//>`
      }
    </div>
    ${
      client.me &&
      html`<div class="account">
      <a class="row-main" href="#/settings">
        <${UserAvatar} user=${client.me} size="small" />
        <span class="row-text">
          <span class="row-title"><bdi>${client.me.display_name}</bdi></span>
          <span class="row-detail">@${client.me.username}</span>
        </span>
      </a>
      <${MenuButton} icon="settings" label="Account menu" items=${accountItems} />
    </div>`
    }
  </nav>`;
}
