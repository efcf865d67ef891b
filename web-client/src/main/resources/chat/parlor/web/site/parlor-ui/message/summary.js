import { UserAvatar } from "../kit/avatar.js";
import { client } from "../lib/client.js";
import { brief } from "../lib/format.js";
import { html } from "../lib/html.js";
import { nameOf, previewOf, titleOf } from "../lib/names.js";
import { messageLink } from "../lib/route.js";

/** @import { Message } from "../../parlor/types.js" */

const LEAD_IN = 60;

/**
 * A message in a list of hits or pins, which leads to its place in the conversation.
 * @param {{message: Message, query?: string, withChat?: boolean}} props
 */
export function MessageSummary({ message, query = "", withChat }) {
  const sender = client.people.get(message.sender_id);
  const chat = withChat ? client.chat(message.conversation_id) : undefined;
  const place = chat?.info.user?.id === message.sender_id ? undefined : chat;
  return html`<li class="row">
    <a class="row-main summary" href=${messageLink(message)}>
      <${UserAvatar} user=${sender} size="small" />
      <span class="row-text">
        <span class="chat-line">
          <bdi class="chat-name">${nameOf(sender)}</bdi>
          ${place && html`<span class="row-detail">${place.info.user ? "to" : "in"} <bdi>${titleOf(place)}</bdi></span>`}
          <time datetime=${message.created_at}>${brief(message.created_at)}</time>
        </span>
        <span class="excerpt" dir="auto">${marked(message.content.trim() || previewOf(message), query)}</span>
      </span>
    </a>
  </li>`;
}

/** The text from a little before the first of the query's words, with each of them marked. @param {string} text @param {string} query */
function marked(text, query) {
  const words = query.match(/[\p{L}\p{N}\p{M}]+/gu);
  if (!words) return text;
  const parts = text.split(new RegExp(`(${words.join("|")})`, "iu"));
  const lead = [...parts[0]];
  if (parts.length > 1 && lead.length > LEAD_IN) parts[0] = `…${lead.slice(-LEAD_IN).join("")}`;
  return parts.map((part, index) => (index % 2 ? html`<mark>${part}</mark>` : part));
}
