import { useState } from "preact/hooks";
import { randomId } from "../../parlor/outbox.js";
import { ChatAvatar } from "../kit/avatar.js";
import { Dialog } from "../kit/dialog.js";
import { Choice, Form, SearchBox } from "../kit/form.js";
import { show } from "../kit/overlays.js";
import { toast } from "../kit/toast.js";
import { client, mayPost } from "../lib/client.js";
import { html } from "../lib/html.js";
import { titleOf } from "../lib/names.js";

/** @import { Message } from "../../parlor/types.js" */
/** @import { Values } from "../kit/form.js" */

/** @param {Message} message */
export const forward = (message) => show((close) => html`<${Forward} message=${message} close=${close} />`);

/** @param {{message: Message, close: () => void}} props */
function Forward({ message, close }) {
  const [client_id] = useState(randomId);
  // The order is fixed at opening, so that a new message moves no row under the pointer.
  const [chats] = useState(() => client.chats.filter(mayPost));
  const [text, setText] = useState("");
  const submit = async (/** @type {Values} */ values, /** @type {HTMLFormElement} */ form) => {
    const conversation_ids = new FormData(form).getAll("to");
    if (!conversation_ids.length) throw new Error("Choose at least one conversation.");
    const body = { conversation_ids, include_author: "author" in values, client_id };
    await client.api.post(`messages/${message.id}/forward`, body);
    close();
    toast("Forwarded");
  };
  return html`<${Dialog} title="Forward to" close=${close}>
    <${SearchBox} label="Search conversations" value=${text} onChange=${setText} autofocus />
    <${Form} action="Forward" onSubmit=${submit} onCancel=${close}>
      <div class="picker">
        ${chats.map(
          (
            chat,
          ) => html`<label key=${chat.id} class="row-main" hidden=${!titleOf(chat).toLowerCase().includes(text.toLowerCase())}>
            <${ChatAvatar} chat=${chat} size="small" />
            <span class="row-text"><span class="row-title"><bdi>${titleOf(chat)}</bdi></span></span>
            <input type="checkbox" name="to" value=${chat.id} />
          </label>`,
        )}
      </div>
      <${Choice} name="author" label="Show who wrote it" defaultChecked />
    <//>
  <//>`;
}
