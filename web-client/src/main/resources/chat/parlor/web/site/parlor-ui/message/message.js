import { useEffect, useState } from "preact/hooks";
import { tint, UserAvatar } from "../kit/avatar.js";
import { Icon, IconButton } from "../kit/icon.js";
import { anchorOf, openMenu } from "../kit/menu.js";
import { attempt } from "../kit/toast.js";
import { client, mayPost, myId } from "../lib/client.js";
import { clock, counted, dateAndTime, isolate } from "../lib/format.js";
import { classes, html, memo } from "../lib/html.js";
import { isTouch } from "../lib/keys.js";
import { nameFor, nameOf, previewOf } from "../lib/names.js";
import { chatLink, messageLink } from "../lib/route.js";
import { showProfile } from "../panel/profile.js";
import { messageItems, pickReaction, toggleReaction } from "./actions.js";
import { Attachments } from "./attachments.js";
import { MessageText } from "./text.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Message, User } from "../../parlor/types.js" */
/** @import { OnIntent } from "../composer/composer.js" */
/** @typedef {{startsGroup: boolean, highlighted?: boolean, hasThread?: boolean, inThread?: boolean}} Options */

/**
 * A message, with all that it shows passed as props, so that it is drawn only when one of them changes.
 * @param {Chat} chat @param {Message} message @param {OnIntent} onIntent @param {Options} options
 */
export function messageRow(chat, message, onIntent, options) {
  const history = chat.hold();
  const isOwn = message.sender_id === myId();
  const parent = message.reply_to_id ? history.get(message.reply_to_id) : undefined;
  const props = {
    chat,
    message,
    onIntent,
    parent,
    parentSender: parent && nameFor(parent.sender_id),
    origin: message.forwarded_from && nameFor(message.forwarded_from.sender_id),
    sender: client.people.get(message.sender_id),
    myReactions: history.myReactions(message.id),
    progress: isOwn && chat.info.kind !== "saved" ? chat.progress(message.seq) : null,
    canReply: mayPost(chat),
    startsGroup: options.startsGroup,
    highlighted: options.highlighted,
    hasThread: options.hasThread,
    inThread: options.inThread,
  };
  return html`<${MemoMessage} key=${message.id} ...${props} />`;
}

/**
 * @typedef {object} Shown
 * @property {Chat} chat
 * @property {Message} message
 * @property {OnIntent} onIntent
 * @property {User | undefined} sender
 * @property {string | null} origin
 * @property {string[]} myReactions
 * @property {"sent" | "delivered" | "read" | null} progress
 * @property {boolean} canReply
 */

const MemoMessage = memo((/** @type {Shown & Options} */ props) => {
  const { chat, message, sender, origin, onIntent, startsGroup } = props;
  const isOwn = message.sender_id === myId();
  const isLive = !message.deleted_at;
  const menu = (/** @type {Event} */ event) => {
    event.preventDefault();
    const anchor = anchorOf(event);
    openMenu(anchor, "Message actions", messageItems(chat, message, onIntent, anchor));
  };
  // Links, players and selected text keep the browser's own behaviour.
  const isPlain = (/** @type {Event} */ { target }) =>
    !(/** @type {Element} */ (target).closest("a, button, audio, video")) && !String(getSelection());
  const style = classes(
    "message",
    isOwn && "own",
    startsGroup && "starts-group",
    props.highlighted && "highlighted",
    message.mentions.includes(myId() ?? "") && "mentions-me",
  );
  return html`<article class=${style} data-seq=${message.seq} tabindex="-1"
    aria-label="${isolate(isOwn ? "You" : nameOf(sender))}, ${clock(message.created_at)}"
    onKeyDown=${(/** @type {KeyboardEvent} */ e) => e.key === "Enter" && e.target === e.currentTarget && menu(e)}>
    ${!isOwn && html`<span class="gutter">${startsGroup && html`<${UserAvatar} user=${sender} size="small" />`}</span>`}
    <div class="bubble" onContextMenu=${(/** @type {Event} */ event) => isPlain(event) && menu(event)}
      onClick=${(/** @type {Event} */ event) => isTouch() && isPlain(event) && menu(event)}>
      ${
        startsGroup &&
        !isOwn &&
        html`<button type="button" class="sender ${tint(message.sender_id)}" tabindex="-1"
        onClick=${() => showProfile(message.sender_id)}><bdi>${nameOf(sender)}</bdi></button>`
      }
      ${origin && html`<p class="forwarded">Forwarded from <bdi>${origin}</bdi></p>`}
      ${isLive && message.reply_to_id && !props.inThread && html`<${Quote} chat=${chat} id=${message.reply_to_id} />`}
      <${Attachments} files=${message.attachments} />
      <div class="bubble-body">
        ${isLive ? html`<${MessageText} content=${message.content} />` : html`<p class="deleted">Message deleted</p>`}
        <${Meta} message=${message} progress=${isLive && props.progress} />
      </div>
      <${Reactions} chat=${chat} message=${message} mine=${props.myReactions} />
      ${
        props.hasThread &&
        html`<a class="thread-link" href=${chatLink(chat.id, "thread", message.id)}><${Icon} name="thread" />View thread</a>`
      }
    </div>
    <div class="tools">
      ${
        isLive &&
        html`<${IconButton} icon="smile" label="Add reaction" tabindex="-1"
        onClick=${(/** @type {Event} */ event) => pickReaction(chat, message, anchorOf(event))} />`
      }
      ${
        isLive &&
        props.canReply &&
        html`<${IconButton} icon="reply" label="Reply" tabindex="-1" onClick=${() => onIntent({ kind: "reply", message })} />`
      }
      <${IconButton} icon="more" label="Message actions" aria-haspopup="menu" tabindex="-1" onClick=${menu} />
    </div>
  </article>`;
});

/** @param {{message: Message, progress: Shown["progress"] | false}} props */
function Meta({ message, progress }) {
  const label = progress && { sent: "Sent", delivered: "Delivered", read: "Read" }[progress];
  return html`<span class="meta">
    ${message.pinned_at && html`<${Icon} name="pin" label="Pinned" />`}
    ${message.edited_at && !message.deleted_at && html`<span>edited</span>`}
    <time datetime=${message.created_at} title=${dateAndTime(message.created_at)}>${clock(message.created_at)}</time>
    ${
      progress &&
      html`<span class="mark ${progress}" title=${label}>
      <${Icon} name=${progress === "sent" ? "check" : "checks"} label=${label} />
    </span>`
    }
  </span>`;
}

/** The message that is replied to. Its height is fixed, so nothing moves when it comes. @param {{chat: Chat, id: string}} props */
export function Quote({ chat, id }) {
  const parent = chat.history?.get(id);
  const [isGone, setGone] = useState(false);
  useEffect(() => {
    if (!parent) client.reader.keep(chat, `messages/${id}`).catch(() => setGone(true));
  }, [chat, id, parent]);
  if (!parent) return html`<p class="quote"><span>${isGone ? "Message not available" : "…"}</span></p>`;
  return html`<a class="quote" href=${messageLink(parent)}>
    <b><bdi>${nameFor(parent.sender_id)}</bdi></b><span dir="auto">${previewOf(parent)}</span>
  </a>`;
}

/** @param {{chat: Chat, message: Message, mine: string[]}} props */
function Reactions({ chat, message, mine }) {
  if (!message.reactions.length) return null;
  return html`<div class="reactions">
    ${message.reactions.map(
      ({ emoji, count }) => html`<button type="button" key=${emoji} aria-pressed=${mine.includes(emoji)}
        aria-label="${emoji} ${counted(count, "reaction")}"
        onClick=${() => attempt(() => toggleReaction(chat, message, emoji))}><span>${emoji}</span>${count}</button>`,
    )}
  </div>`;
}
