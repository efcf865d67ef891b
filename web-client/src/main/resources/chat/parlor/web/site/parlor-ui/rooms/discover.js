import { useState } from "preact/hooks";
import { withQuery } from "../../parlor/http.js";
import { RoomAvatar } from "../kit/avatar.js";
import { Action, SearchBox } from "../kit/form.js";
import { Empty, PagedList, Row } from "../kit/list.js";
import { Page } from "../kit/page.js";
import { client } from "../lib/client.js";
import { isolate } from "../lib/format.js";
import { usePages, useSettled } from "../lib/hooks.js";
import { html } from "../lib/html.js";
import { sizeOf } from "../lib/names.js";
import { chatLink, openChat } from "../lib/route.js";
import { newRoom } from "./new-room.js";

/** @import { Room } from "../../parlor/types.js" */

export function Discover() {
  const [text, setText] = useState("");
  const q = useSettled(text.trim());
  const pages = usePages(withQuery("rooms/discover", { q }));
  const empty = html`<${Empty} icon="compass" title=${q ? "No room matches" : "There are no public rooms yet"}>
    <button type="button" class="button primary" onClick=${() => newRoom("room")}>Create a room</button>
  <//>`;
  const row = (/** @type {Room} */ room) => html`<${RoomRow} key=${room.id} room=${room} />`;
  return html`<${Page} title="Browse rooms">
    <${SearchBox} label="Search rooms and channels" value=${text} onChange=${setText} />
    <${PagedList} pages=${pages} label="Rooms" row=${row} empty=${empty} />
  <//>`;
}

/** @param {{room: Room}} props */
export function RoomRow({ room }) {
  const join = async () => {
    await client.api.post(`rooms/${room.id}/join`);
    await openChat(room.id);
  };
  const name = isolate(room.name);
  const detail = html`${sizeOf(room)}${room.description && html`${" · "}<bdi>${room.description}</bdi>`}`;
  return html`<${Row} lead=${html`<${RoomAvatar} room=${room} />`} title=${room.name} detail=${detail}
    tag=${room.kind === "channel" && "Channel"}>
    ${
      client.chat(room.id)
        ? html`<a class="button" aria-label="Open ${name}" href=${chatLink(room.id)}>Open</a>`
        : html`<${Action} class="primary" aria-label="Join ${name}" run=${join}>Join<//>`
    }
  <//>`;
}
