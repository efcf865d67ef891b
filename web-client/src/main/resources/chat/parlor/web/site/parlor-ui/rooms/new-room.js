import { ask } from "../kit/dialog.js";
import { Choice, Field } from "../kit/form.js";
import { pickUser } from "../kit/user-picker.js";
import { client } from "../lib/client.js";
import { html } from "../lib/html.js";
import { openChat, openDirect } from "../lib/route.js";

/** @import { Conversation } from "../../parlor/types.js" */
/** @import { Values } from "../kit/form.js" */

export const newDirect = () => pickUser("New direct message", ({ id }) => openDirect(id));

/** @param {"room" | "channel"} kind */
export function newRoom(kind) {
  const text =
    kind === "room" ? "Every member of a room can post." : "In a channel only admins post, and the others read.";
  const fields = () => html`<${RoomFields} />`;
  ask({ title: `New ${kind}`, text, fields, action: `Create ${kind}` }, async (values) => {
    const room = await client.api.post("rooms", { kind, ...roomSettings(values) });
    await openChat(room.id);
  });
}

/** @param {{room?: Conversation}} props */
export function RoomFields({ room }) {
  return html`
    <${Field} label="Name" name="name" defaultValue=${room?.name} autocomplete="off" required autofocus />
    <${Field} label="Description" name="description" rows=${2} defaultValue=${room?.description ?? ""} />
    ${room && html`<${Field} label="Handle" name="handle" defaultValue=${room.handle ?? ""} hint="A unique short name to find it by." />`}
    <${Choice} name="private" label="Private" hint="Only those who are invited can find or join it."
      defaultChecked=${room?.public === false} />
  `;
}

/** @param {Values} values Of `RoomFields`. */
export function roomSettings({ name, description, handle, ...rest }) {
  return { name, description: description || null, handle: handle || null, public: !("private" in rest) };
}
