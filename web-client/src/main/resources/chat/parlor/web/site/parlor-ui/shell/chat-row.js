import { chatItems } from "../conversation/actions.js";
import { ChatAvatar } from "../kit/avatar.js";
import { Icon } from "../kit/icon.js";
import { anchorOf, openMenu } from "../kit/menu.js";
import { client, myId } from "../lib/client.js";
import { brief, counted } from "../lib/format.js";
import { classes, html } from "../lib/html.js";
import { nameFor, previewOf, titleOf } from "../lib/names.js";
import { chatLink } from "../lib/route.js";

/** @import { Chat } from "../../parlor/chat.js" */

/** @param {{chat: Chat, isOpen: boolean}} props */
export function ChatRow({ chat, isOpen }) {
  const { info, unread, lastMessage } = chat;
  const onContextMenu = (/** @type {Event} */ event) => {
    event.preventDefault();
    openMenu(anchorOf(event), "Conversation menu", chatItems(chat));
  };
  return html`<li>
    <a class=${classes("chat-row", unread.count > 0 && "unread")} href=${chatLink(chat.id)}
      aria-current=${isOpen ? "page" : null} onContextMenu=${onContextMenu}>
      <${ChatAvatar} chat=${chat} />
      <span class="row-text">
        <span class="chat-line">
          <bdi class="chat-name">${titleOf(chat)}</bdi>
          ${info.muted && html`<${Icon} name="muted" label="Muted" />`}
          ${lastMessage && html`<time datetime=${lastMessage.created_at}>${brief(lastMessage.created_at)}</time>`}
        </span>
        <span class="chat-line">
          <span class="chat-preview">${preview(chat)}</span>
          ${info.pinned && html`<${Icon} name="pin" label="Pinned" />`}
          ${
            unread.mentions > 0 &&
            html`<span class="badge mention" role="img" aria-label=${counted(unread.mentions, "mention")}>@</span>`
          }
          ${
            unread.count > 0 &&
            html`<span class=${classes("badge", info.muted && "quiet")} role="img" aria-label="${unread.count} unread">
            ${unread.count > 999 ? "999+" : unread.count}
          </span>`
          }
        </span>
      </span>
    </a>
  </li>`;
}

/** @param {Chat} chat */
function preview(chat) {
  if (client.people.typingIn(chat.id).length) return html`<span class="accent">Typing…</span>`;
  const unsent = client.outbox?.of(chat.id) ?? [];
  if (unsent.some((entry) => entry.error)) return html`<span class="error">A message was not sent</span>`;
  const message = chat.lastMessage;
  if (!message) return "No messages yet";
  const { kind } = chat.info;
  const named = !message.deleted_at && (kind === "room" || (kind === "direct" && message.sender_id === myId()));
  return html`${named && html`<bdi class="chat-sender">${nameFor(message.sender_id)}</bdi>${": "}`}<bdi>${previewOf(message)}</bdi>`;
}
