import { Icon } from "../kit/icon.js";
import { Empty, PagedList, Row } from "../kit/list.js";
import { attempt } from "../kit/toast.js";
import { brief, fileSize } from "../lib/format.js";
import { useEventCount, usePages } from "../lib/hooks.js";
import { html } from "../lib/html.js";
import { download } from "../message/attachments.js";
import { MessageSummary } from "../message/summary.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Attachment, Message } from "../../parlor/types.js" */

/** A conversation's list, read again after any change that could alter it. @param {Chat} chat @param {string} list */
function useShared(chat, list) {
  const version = useEventCount(({ type, payload }) => {
    if (payload.conversation_id !== chat.id) return false;
    return type === "message.created" ? payload.attachments.length > 0 : /^(message|view)\./.test(type);
  });
  return usePages(`conversations/${chat.id}/${list}`, version);
}

/** @param {{chat: Chat}} props */
export function Pins({ chat }) {
  const row = (/** @type {Message} */ message) => html`<${MessageSummary} key=${message.id} message=${message} />`;
  const empty = html`<${Empty} icon="pin" title="Nothing is pinned" text="Pinned messages are kept at hand here." />`;
  return html`<${PagedList} pages=${useShared(chat, "pins")} label="Pinned messages" row=${row} empty=${empty} />`;
}

/** @param {{chat: Chat}} props */
export function Files({ chat }) {
  const lead = () => html`<span class="file-icon"><${Icon} name="download" /></span>`;
  const row = (/** @type {Attachment & {created_at: string}} */ file) =>
    html`<${Row} key=${file.id} lead=${lead()} title=${file.file_name}
      detail="${fileSize(file.size)} · ${brief(file.created_at)}" onClick=${() => attempt(() => download(file))} />`;
  const empty = html`<${Empty} icon="file" title="No files yet" text="Drop or paste one into the conversation." />`;
  return html`<${PagedList} pages=${useShared(chat, "attachments")} label="Files" row=${row} empty=${empty} />`;
}
