import { useEffect, useRef, useState } from "preact/hooks";
import { Composer } from "../composer/composer.js";
import { useUploads } from "../composer/use-uploads.js";
import { Icon } from "../kit/icon.js";
import { announce } from "../kit/toast.js";
import { client, mayPost, myId } from "../lib/client.js";
import { classes, html } from "../lib/html.js";
import { nameFor, partnerOf, previewOf } from "../lib/names.js";
import { Panel } from "../panel/panel.js";
import { Header } from "./header.js";
import { Timeline } from "./timeline.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Intent } from "../composer/composer.js" */
/** @import { Route } from "../lib/route.js" */

/** @param {{chat: Chat, route: Route}} props */
export function Conversation({ chat, route }) {
  const [intent, setIntent] = useState(/** @type {Intent | null} */ (null));
  const uploads = useUploads();
  const timeline = useRef({ showLatest() {} });
  const closed = whyClosed(chat);
  const drop = useDrop(closed ? null : uploads.add);
  const isOnline = client.status === "online";
  useEffect(() => {
    // Members only add read marks and suggestions here, so a failure can wait for the next connection.
    if (isOnline) client.reader.members(chat).catch(() => {});
  }, [chat, chat.membersStale, isOnline]);
  useEffect(() => announceArrivals(chat.id), [chat.id]);
  // A chat that began afresh, as after a restore, gets a new timeline.
  const history = chat.hold();

  return html`<div class=${classes("conversation-view", route.section && "has-panel")}>
    <div class="conversation" ...${drop.handlers}>
      <${Header} chat=${chat} section=${route.section} />
      <${Timeline} key=${history} chat=${chat} at=${Number(route.query.get("at"))}
        onIntent=${setIntent} controls=${timeline} />
      <${Typing} chat=${chat} />
      ${
        closed
          ? html`<p class="composer-closed">${closed}</p>`
          : html`<${Composer} chat=${chat} intent=${intent} onIntent=${setIntent} uploads=${uploads}
            onSent=${() => timeline.current.showLatest()} />`
      }
      ${drop.isOver && html`<div class="drop-zone"><${Icon} name="attach" />Drop files to attach them</div>`}
    </div>
    ${route.section && html`<${Panel} chat=${chat} section=${route.section} item=${route.item} />`}
  </div>`;
}

/** @param {Chat} chat */
function whyClosed(chat) {
  if (partnerOf(chat)?.deleted) return "This account was deleted.";
  return mayPost(chat) ? "" : "Only this channel’s admins can post.";
}

/** @param {string} conversationId */
function announceArrivals(conversationId) {
  return client.onEvent(({ type, payload }) => {
    const isNews = type === "message.created" && payload.conversation_id === conversationId;
    if (isNews && payload.sender_id !== myId()) announce(`${nameFor(payload.sender_id)}: ${previewOf(payload)}`);
  });
}

/** @param {{chat: Chat}} props */
function Typing({ chat }) {
  const names = client.people.typingIn(chat.id).map((id) => html`<bdi>${nameFor(id)}</bdi>`);
  const sentences = ["", html`${names[0]} is typing…`, html`${names[0]} and ${names[1]} are typing…`];
  return html`<p class="typing">${sentences[names.length] ?? "Several people are typing…"}</p>`;
}

/** @param {((files: File[]) => void) | null} onFiles */
function useDrop(onFiles) {
  const [isOver, setOver] = useState(false);
  /** @type {(handle: (event: DragEvent) => void) => (event: DragEvent) => void} */
  const forFiles = (handle) => (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    // Even where nothing can be attached, or the browser would leave the page for the file.
    event.preventDefault();
    handle(event);
  };
  const handlers = {
    onDragOver: forFiles(() => setOver(Boolean(onFiles))),
    onDragLeave: forFiles(({ currentTarget, relatedTarget }) => {
      if (!(/** @type {Node} */ (currentTarget).contains(/** @type {Node | null} */ (relatedTarget)))) setOver(false);
    }),
    onDrop: forFiles(({ dataTransfer }) => {
      setOver(false);
      onFiles?.([...(dataTransfer?.files ?? [])]);
    }),
  };
  return { isOver, handlers };
}
