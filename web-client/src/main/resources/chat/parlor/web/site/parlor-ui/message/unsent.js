import { Icon } from "../kit/icon.js";
import { client } from "../lib/client.js";
import { clock } from "../lib/format.js";
import { classes, html } from "../lib/html.js";
import { Quote } from "./message.js";
import { MessageText } from "./text.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Unsent } from "../../parlor/outbox.js" */

/** A message in the outbox. @param {{chat: Chat, entry: Unsent}} props */
export function UnsentMessage({ chat, entry }) {
  const { client_id, error } = entry;
  return html`<article class=${classes("message own unsent", error && "failed")} tabindex="-1" aria-label="You, not sent yet">
    <div class="bubble">
      ${entry.reply_to_id && html`<${Quote} chat=${chat} id=${entry.reply_to_id} />`}
      ${entry.attachments.map((file) => html`<p class="forwarded"><${Icon} name="file" /><bdi>${file.file_name}</bdi></p>`)}
      <div class="bubble-body">
        <${MessageText} content=${entry.content} />
        <span class="meta">
          <time>${clock(entry.queued_at)}</time>
          <span class="mark"><${Icon} name=${error ? "alert" : "clock"} label=${error ? "Failed" : "Pending"} /></span>
        </span>
      </div>
      ${
        error &&
        html`<div class="failure" role="alert">
        <span>Not sent. ${error}</span>
        <button type="button" class="link" onClick=${() => client.outbox?.retry(client_id)}>Retry</button>
        <button type="button" class="link" onClick=${() => client.outbox?.discard(client_id)}>Discard</button>
      </div>`
      }
    </div>
  </article>`;
}
