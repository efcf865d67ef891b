import { ChatAvatar } from "../kit/avatar.js";
import { IconButton } from "../kit/icon.js";
import { MenuButton } from "../kit/menu.js";
import { BackToList } from "../kit/page.js";
import { isRoom } from "../lib/client.js";
import { presence } from "../lib/format.js";
import { html } from "../lib/html.js";
import { partnerOf, sizeOf, titleOf } from "../lib/names.js";
import { chatLink } from "../lib/route.js";
import { chatItems } from "./actions.js";

/** @import { Chat } from "../../parlor/chat.js" */

/** @param {{chat: Chat, section: string}} props */
export function Header({ chat, section }) {
  const toggle = (/** @type {string} */ name) => ({
    href: section === name ? chatLink(chat.id) : chatLink(chat.id, name),
    "aria-current": section === name ? "true" : null,
  });
  return html`<header class="bar">
    <${BackToList} />
    <a class="conversation-title" href=${chatLink(chat.id, "details")}>
      <${ChatAvatar} chat=${chat} />
      <div class="row-text">
        <h1><bdi>${titleOf(chat)}</bdi></h1>
        <span class="row-detail">${subtitle(chat)}</span>
      </div>
    </a>
    <${IconButton} icon="search" label="Search this conversation" href="#/search?in=${chat.id}" />
    <${IconButton} class="wide-only" icon="pin" label="Pinned messages" ...${toggle("pins")} />
    <${IconButton} class="wide-only" icon="info" label="Details" ...${toggle("details")} />
    <${MenuButton} label="Conversation menu" items=${() => chatItems(chat)} />
  </header>`;
}

/** @param {Chat} chat */
function subtitle(chat) {
  const { kind, description } = chat.info;
  if (isRoom(chat)) return html`${sizeOf(chat.info)}${description && html`${" · "}<bdi>${description}</bdi>`}`;
  return kind === "saved" ? "Only you can see these" : presence(partnerOf(chat));
}
