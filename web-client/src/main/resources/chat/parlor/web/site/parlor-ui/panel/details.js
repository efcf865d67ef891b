import { chatItems } from "../conversation/actions.js";
import { ChatAvatar } from "../kit/avatar.js";
import { ask } from "../kit/dialog.js";
import { Action } from "../kit/form.js";
import { Icon } from "../kit/icon.js";
import { PicturePicker } from "../kit/picture-picker.js";
import { client, isRoom, moderates } from "../lib/client.js";
import { html } from "../lib/html.js";
import { sizeOf, titleOf } from "../lib/names.js";
import { MessageText } from "../message/text.js";
import { RoomFields, roomSettings } from "../rooms/new-room.js";
import { Profile } from "./profile.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Items } from "../kit/menu.js" */

/** @param {{chat: Chat}} props */
export function Details({ chat }) {
  const { kind, user } = chat.info;
  /** @type {Items} */
  const items = [moderates(chat) && { label: `Edit ${kind}`, icon: "edit", run: () => edit(chat) }, ...chatItems(chat)];
  return html`
    ${user ? html`<${Profile} userId=${user.id} inDirect />` : html`<${About} chat=${chat} />`}
    <div class="menu plain">
      ${items.map(
        (item) =>
          item &&
          html`<${Action} key=${item.icon} class=${item.danger ? "danger" : ""} run=${item.run}>
            <${Icon} name=${item.icon} />${item.label}
          <//>`,
      )}
    </div>
  `;
}

/** @param {{chat: Chat}} props */
function About({ chat }) {
  const { info } = chat;
  return html`<div class="about">
    <${ChatAvatar} chat=${chat} size="large" />
    <h2 dir="auto">${titleOf(chat)}</h2>
    ${
      isRoom(chat) &&
      html`<p class="muted">
      ${info.public ? "Public" : "Private"} ${info.kind} · ${sizeOf(info)}${info.handle && ` · @${info.handle}`}
    </p>`
    }
    ${info.description && html`<${MessageText} content=${info.description} />`}
  </div>`;
}

/** @param {Chat} chat */
function edit(chat) {
  const save = (/** @type {object} */ change) => client.api.patch(`rooms/${chat.id}`, change);
  const fields = () => html`
    <${PicturePicker} isSet=${Boolean(chat.info.avatar_url)} save=${(/** @type {string | null} */ avatar_url) => save({ avatar_url })}>
      <${ChatAvatar} chat=${chat} />
    <//>
    <${RoomFields} room=${chat.info} />
  `;
  ask({ title: `Edit ${chat.info.kind}`, fields, action: "Save" }, (values) => save(roomSettings(values)));
}
