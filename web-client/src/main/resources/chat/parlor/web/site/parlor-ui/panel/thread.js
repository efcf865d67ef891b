import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Composer } from "../composer/composer.js";
import { useUploads } from "../composer/use-uploads.js";
import { continues, onMessageKeys } from "../conversation/timeline.js";
import { Waiting } from "../kit/list.js";
import { client, mayPost } from "../lib/client.js";
import { counted } from "../lib/format.js";
import { useEventCount, useLoad } from "../lib/hooks.js";
import { html } from "../lib/html.js";
import { messageRow } from "../message/message.js";
import { UnsentMessage } from "../message/unsent.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Intent } from "../composer/composer.js" */

/** A message, and every reply that descends from it. @param {{chat: Chat, rootId: string}} props */
export function Thread({ chat, rootId }) {
  const [intent, setIntent] = useState(/** @type {Intent | null} */ (null));
  const uploads = useUploads();
  const reconnections = useEventCount(() => false);
  const load = useLoad(() => client.reader.keep(chat, `messages/${rootId}/thread?limit=100`), reconnections);
  const messages = load.value ? chat.hold().thread(rootId, load.value) : [];
  const unsent = (client.outbox?.of(chat.id) ?? []).filter((entry) =>
    messages.some(({ id }) => id === entry.reply_to_id),
  );
  const scroller = useRef(/** @type {HTMLElement | null} */ (null));
  const { scrollTop = 0, clientHeight = 0, scrollHeight = 0 } = scroller.current ?? {};
  const wasAtEnd = scrollHeight - scrollTop - clientHeight < 24;
  useLayoutEffect(() => void (wasAtEnd && scroller.current?.scrollTo(0, scroller.current.scrollHeight)));

  const rows = messages.map((message, index) => {
    const startsGroup = index < 2 || !continues(messages[index - 1], message);
    return messageRow(chat, message, setIntent, { startsGroup, inThread: message.reply_to_id === rootId });
  });
  return html`
    <div class="scroller" ref=${scroller} role="log" aria-live="off" aria-label="Thread messages" tabindex="0" onKeyDown=${onMessageKeys}>
      <div class="messages in-thread">
        ${load.value ? rows[0] : html`<${Waiting} error=${load.error} retry=${load.reload} />`}
        ${
          rows.length > 0 &&
          html`<p class="day-line"><span>${rows.length > 1 ? counted(rows.length - 1, "reply", "replies") : "No replies yet"}</span></p>`
        }
        ${rows.slice(1)}
        ${unsent.map((entry) => html`<${UnsentMessage} key=${entry.client_id} chat=${chat} entry=${entry} />`)}
      </div>
    </div>
    ${
      mayPost(chat) &&
      html`<${Composer} chat=${chat} intent=${intent} onIntent=${setIntent} uploads=${uploads} threadId=${rootId} />`
    }
  `;
}
