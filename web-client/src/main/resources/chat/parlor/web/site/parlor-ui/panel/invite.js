import { ask } from "../kit/dialog.js";
import { Action, Field } from "../kit/form.js";
import { IconButton } from "../kit/icon.js";
import { PagedList, UserRow } from "../kit/list.js";
import { Section } from "../kit/page.js";
import { attempt, copy } from "../kit/toast.js";
import { pickUser } from "../kit/user-picker.js";
import { client } from "../lib/client.js";
import { counted, date, dateAndTime } from "../lib/format.js";
import { useEventCount, usePages } from "../lib/hooks.js";
import { html } from "../lib/html.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Invitation } from "../../parlor/types.js" */
/** @typedef {{id: string, url: string, uses: number, max_uses: number | null, expires_at: string | null}} InviteLink */

const LIVES = { 3600: "In an hour", 86400: "In a day", 604800: "In a week", "": "Never" };

/** @param {{chat: Chat}} props */
export function Invite({ chat }) {
  const version = useEventCount(({ type }) => type === "invitation.updated" || type === "member.joined");
  return html`<${Invitations} chat=${chat} version=${version} /><${Links} chat=${chat} version=${version} />`;
}

/** @param {{chat: Chat, version: number}} props */
function Invitations({ chat, version }) {
  const path = `rooms/${chat.id}/invitations`;
  const pages = usePages(path, version);
  const invite = () => pickUser("Invite someone", ({ id }) => client.api.post(path, { user_id: id }));
  const row = (/** @type {Invitation} */ { id, invitee_id, expires_at }) => {
    const user = client.people.get(invitee_id);
    return (
      user &&
      html`<${UserRow} key=${id} user=${user} detail="Open until ${date(expires_at)}">
      <${Action} run=${() => client.api.delete(`${path}/${id}`).then(pages.reload)}>Revoke<//>
    <//>`
    );
  };
  const action = html`<button type="button" class="button" onClick=${invite}>Invite someone</button>`;
  return html`<${Section} title="Invitations" action=${action}>
    <${PagedList} pages=${pages} label="Open invitations" row=${row} empty="Nobody has an open invitation." />
  <//>`;
}

/** @param {{chat: Chat, version: number}} props */
function Links({ chat, version }) {
  const path = `rooms/${chat.id}/invite-links`;
  const pages = usePages(path, version);
  const fields = () => html`
    <${Field} label="Expires" name="expires_in" options=${LIVES} defaultValue="604800" autofocus />
    <${Field} label="Most uses" name="max_uses" type="number" min="1" hint="Leave it empty for no limit." />
  `;
  const create = () =>
    ask({ title: "New invite link", fields, action: "Create link" }, async ({ expires_in, max_uses }) => {
      await client.api.post(path, { expires_in: Number(expires_in) || null, max_uses: Number(max_uses) || null });
      pages.reload();
    });
  const row = (/** @type {InviteLink} */ link) => html`<li key=${link.id} class="invite-link">
    <input readonly value=${link.url} aria-label="Invite link"
      onFocus=${(/** @type {{currentTarget: HTMLInputElement}} */ event) => event.currentTarget.select()} />
    <${IconButton} icon="copy" label="Copy link" onClick=${() => attempt(() => copy(link.url))} />
    <${IconButton} icon="trash" label="Revoke link"
      onClick=${() => attempt(() => client.api.delete(`${path}/${link.id}`).then(pages.reload))} />
    <p class="hint">${describe(link)}</p>
  </li>`;
  const action = html`<button type="button" class="button" onClick=${create}>New link</button>`;
  return html`<${Section} title="Links" action=${action}>
    <${PagedList} pages=${pages} label="Invite links" row=${row} empty="Anyone who has a link can join by it." />
  <//>`;
}

/** @param {InviteLink} link */
function describe({ uses, max_uses, expires_at }) {
  const used = max_uses ? `${uses} of ${counted(max_uses, "use")}` : counted(uses, "use");
  if (!expires_at) return `${used} · Never expires`;
  return `${used} · ${Date.parse(expires_at) < Date.now() ? "Expired" : "Expires"} ${dateAndTime(expires_at)}`;
}
