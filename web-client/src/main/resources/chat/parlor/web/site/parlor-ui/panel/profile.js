import { UserAvatar } from "../kit/avatar.js";
import { Dialog } from "../kit/dialog.js";
import { Action } from "../kit/form.js";
import { closeOverlays, show } from "../kit/overlays.js";
import { client, myId } from "../lib/client.js";
import { presence } from "../lib/format.js";
import { useLoad } from "../lib/hooks.js";
import { html } from "../lib/html.js";
import { nameOf } from "../lib/names.js";
import { openDirect } from "../lib/route.js";
import { MessageText } from "../message/text.js";

/** @param {string} userId */
export function showProfile(userId) {
  show((close) => html`<${Dialog} title="Profile" close=${close}><${Profile} userId=${userId} /><//>`);
}

/** A user in full, and whether they are on each of my lists. @param {string} id */
async function lookUp(id) {
  const holds = async (/** @type {string} */ list) =>
    (await client.api.all(`me/${list}?limit=100`)).some((user) => user.id === id);
  const [user, [state], contacts, blocks] = await Promise.all([
    client.api.get(`users/${id}`),
    client.api.get(`presence?user_ids=${id}`),
    holds("contacts"),
    holds("blocks"),
  ]);
  client.people.put({ ...user, online: state?.online, last_seen: state?.last_seen });
  return { contacts, blocks };
}

/** @param {{userId: string, inDirect?: boolean}} props */
export function Profile({ userId, inDirect }) {
  const user = client.people.get(userId);
  const lists = useLoad(() => lookUp(userId), userId);
  const toggle = (/** @type {"contacts" | "blocks"} */ list) => async () => {
    await client.api.request(lists.value?.[list] ? "DELETE" : "PUT", `me/${list}/${userId}`);
    lists.reload();
  };
  const message = () => openDirect(userId).then(closeOverlays);
  return html`<div class="about">
    <${UserAvatar} user=${user} size="large" />
    <h2 dir="auto">${nameOf(user)}</h2>
    ${user && !user.deleted && html`<p class="muted">@${user.username} · ${presence(user)}</p>`}
    ${user?.bio && html`<${MessageText} content=${user.bio} />`}
    ${
      lists.value &&
      userId !== myId() &&
      html`<div class="actions">
      ${!inDirect && html`<${Action} class="primary" run=${message}>Message<//>`}
      <${Action} run=${toggle("contacts")}>${lists.value.contacts ? "Remove contact" : "Add contact"}<//>
      <${Action} class="danger" run=${toggle("blocks")}>${lists.value.blocks ? "Unblock" : "Block"}<//>
    </div>`
    }
  </div>`;
}
