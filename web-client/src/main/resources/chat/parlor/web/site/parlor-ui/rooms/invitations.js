import { RoomAvatar } from "../kit/avatar.js";
import { Action, Form } from "../kit/form.js";
import { Empty, Row } from "../kit/list.js";
import { Page } from "../kit/page.js";
import { client } from "../lib/client.js";
import { html } from "../lib/html.js";
import { nameOf } from "../lib/names.js";
import { chatLink, openChat, redirect } from "../lib/route.js";

/** @import { Invitation } from "../../parlor/types.js" */

export function Invitations() {
  const { invitations } = client;
  const row = (/** @type {Invitation} */ { id, room, inviter, message }) => {
    const accept = () => client.api.post(`invitations/${id}/accept`).then(() => openChat(room.id));
    const detail = html`From <bdi>${nameOf(inviter)}</bdi>${message && html`: <bdi>${message}</bdi>`}`;
    return html`<${Row} key=${id} lead=${html`<${RoomAvatar} room=${room} />`} title=${room.name} detail=${detail}>
      <${Action} run=${() => client.api.post(`invitations/${id}/decline`)}>Decline<//>
      <${Action} class="primary" run=${accept}>Accept<//>
    <//>`;
  };
  return html`<${Page} title="Invitations">
    ${
      invitations.length
        ? html`<ul class="rows in-full" aria-label="Invitations">${invitations.map(row)}</ul>`
        : html`<${Empty} icon="mail" title="No open invitations" />`
    }
  <//>`;
}

/** Opening a link is not yet consent to be seen in its room, so this asks. @param {{token: string | null}} props */
export function JoinByLink({ token }) {
  const join = async () => {
    const room = await client.api.post("rooms/join-by-link", { token });
    await client.fetchChat(room.id);
    redirect(chatLink(room.id));
  };
  return html`<${Page} title="Invitation">
    <${Empty} icon="link" title="You are invited" text="Someone has shared a room with you. Its members will see you join.">
      <${Form} action="Join" onSubmit=${join} />
    <//>
  <//>`;
}
