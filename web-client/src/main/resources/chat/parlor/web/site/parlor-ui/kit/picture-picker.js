import { useRef } from "preact/hooks";
import { client } from "../lib/client.js";
import { html } from "../lib/html.js";
import { Action } from "./form.js";
import { attempt } from "./toast.js";

/** @import { View } from "../lib/html.js" */

/**
 * Changes the avatar of a user or a room.
 * @param {{isSet: boolean, save: (url: string | null) => Promise<unknown>, children: View}} props
 */
export function PicturePicker({ isSet, save, children }) {
  const input = useRef(/** @type {HTMLInputElement | null} */ (null));
  const upload = (/** @type {{currentTarget: HTMLInputElement}} */ { currentTarget }) => {
    const file = currentTarget.files?.[0];
    currentTarget.value = "";
    if (file) void attempt(async () => save((await client.api.upload(file)).avatar_url));
  };
  return html`<div class="picture-picker">
    ${children}
    <input type="file" accept="image/jpeg,image/png,image/webp" hidden ref=${input} onChange=${upload} />
    <button type="button" class="button" onClick=${() => input.current?.click()}>Change picture</button>
    ${isSet && html`<${Action} class="quiet" run=${() => save(null)}>Remove<//>`}
  </div>`;
}
