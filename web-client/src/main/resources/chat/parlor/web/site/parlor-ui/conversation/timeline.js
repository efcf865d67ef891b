import { useEffect } from "preact/hooks";
import { ChatAvatar } from "../kit/avatar.js";
import { Icon } from "../kit/icon.js";
import { Waiting } from "../kit/list.js";
import { client, isRoom, myId } from "../lib/client.js";
import { day } from "../lib/format.js";
import { classes, html } from "../lib/html.js";
import { moveFocus } from "../lib/keys.js";
import { titleOf } from "../lib/names.js";
import { chatLink, redirect } from "../lib/route.js";
import { messageRow } from "../message/message.js";
import { UnsentMessage } from "../message/unsent.js";
import { useTimeline } from "./use-timeline.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Message } from "../../parlor/types.js" */
/** @import { OnIntent } from "../composer/composer.js" */
/** @import { Pilot } from "./pilot.js" */

const GROUP_MS = 5 * 60_000;

/** @param {{chat: Chat, at: number, onIntent: OnIntent, controls: {current: {showLatest(): void}}}} props */
export function Timeline({ chat, at, onIntent, controls }) {
  const { ref, pilot } = useTimeline(chat, at);
  const history = chat.hold();
  const { isAway } = pilot;
  const unsent = history.hasNewer ? [] : (client.outbox?.of(chat.id) ?? []);
  controls.current.showLatest = () => pilot.showSent();
  // The address drops the jump once it is made, so that the same link works again.
  useEffect(() => void (at > 0 && redirect(chatLink(chat.id))), [chat.id, at]);
  const waiting = html`<${Waiting} error=${pilot.error} retry=${() => pilot.retry()} />`;

  return html`<div class="timeline">
    <div class="scroller" ref=${ref} role="log" aria-live="off" aria-label="Messages" tabindex="0"
      onScroll=${() => pilot.onScroll(isAway)} onKeyDown=${onMessageKeys}>
      <div class=${classes("messages", `in-${chat.info.kind}`)}>
        ${history.loaded && !history.hasOlder ? html`<${Beginning} chat=${chat} />` : waiting}
        ${rows(chat, pilot, onIntent)}
        ${history.hasNewer && html`<${Waiting} error=${pilot.error} retry=${() => pilot.retry()} />`}
        ${unsent.map((entry) => html`<${UnsentMessage} key=${entry.client_id} chat=${chat} entry=${entry} />`)}
      </div>
    </div>
    ${
      isAway &&
      html`<button type="button" class="to-latest" aria-label="Jump to latest" onClick=${() => pilot.go("end")}>
      ${chat.unread.count > 0 && html`<span class="badge">${chat.unread.count}</span>`}
      <${Icon} name="down" />
    </button>`
    }
  </div>`;
}

/** Arrow keys go from message to message, except in a player, which has its own use for them. @param {KeyboardEvent} event */
export function onMessageKeys(event) {
  if (!(event.target instanceof HTMLMediaElement)) moveFocus(event, "article");
}

/** @param {Chat} chat @param {Pilot} pilot @param {OnIntent} onIntent */
function rows(chat, pilot, onIntent) {
  const { messages } = chat.hold();
  const firstNew = messages.find((m) => m.seq > pilot.lineAfter && m.sender_id !== myId() && !m.deleted_at);
  /** @type {Map<string | null, number>} */
  const replies = new Map();
  for (const { reply_to_id } of messages) replies.set(reply_to_id, (replies.get(reply_to_id) ?? 0) + 1);
  return messages.flatMap((message, index) => {
    const previous = messages[index - 1];
    const isNewDay = !previous || dayKey(previous) !== dayKey(message);
    const isFirstNew = message === firstNew;
    const startsGroup = isNewDay || isFirstNew || !continues(previous, message);
    const options = { startsGroup, highlighted: message.seq === pilot.highlighted, hasThread: replies.has(message.id) };
    return [
      isNewDay && html`<p key="day ${dayKey(message)}" class="day-line"><span>${day(message.created_at)}</span></p>`,
      isFirstNew && html`<p key="new" class="new-line">New messages</p>`,
      messageRow(chat, message, onIntent, options),
    ].filter(Boolean);
  });
}

/** @param {Message} message */
const dayKey = (message) => new Date(message.created_at).setHours(0, 0, 0, 0);

/** @param {Message} previous @param {Message} message */
export const continues = (previous, message) =>
  previous.sender_id === message.sender_id &&
  Date.parse(message.created_at) - Date.parse(previous.created_at) < GROUP_MS;

/** @param {{chat: Chat}} props */
function Beginning({ chat }) {
  const { kind, description, cleared_seq } = chat.info;
  const texts = {
    saved: "Keep notes, links and files here. Nobody else can see them.",
    direct: "This is the beginning of your conversation.",
    room: "This is the beginning of the room.",
    channel: "This is the beginning of the channel.",
  };
  const isAlone = isRoom(chat) && chat.info.member_count === 1;
  return html`<div class="beginning">
    <${ChatAvatar} chat=${chat} size="large" />
    <p class="empty-title" dir="auto">${titleOf(chat)}</p>
    <p class="muted" dir="auto">${cleared_seq ? "You cleared the earlier messages." : description || texts[kind]}</p>
    ${isAlone && html`<a class="button" href=${chatLink(chat.id, "invite")}>Invite people</a>`}
  </div>`;
}
