import { ask, confirmDanger } from "../kit/dialog.js";
import { Action } from "../kit/form.js";
import { PagedList, UserRow } from "../kit/list.js";
import { MenuButton } from "../kit/menu.js";
import { Section } from "../kit/page.js";
import { pickUser } from "../kit/user-picker.js";
import { client, moderates, myId } from "../lib/client.js";
import { capitalized, isolate, presence } from "../lib/format.js";
import { useEventCount, usePages } from "../lib/hooks.js";
import { html } from "../lib/html.js";
import { sizeOf } from "../lib/names.js";
import { showProfile } from "./profile.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Member } from "../../parlor/types.js" */
/** @import { Items } from "../kit/menu.js" */

/** @param {{chat: Chat}} props */
export function Members({ chat }) {
  const version = useEventCount(
    ({ type, payload }) => type.startsWith("member.") && payload.conversation_id === chat.id,
  );
  const pages = usePages(`rooms/${chat.id}/members?limit=100`, version);
  const add = () => pickUser("Add a member", ({ id }) => client.api.post(`rooms/${chat.id}/members`, { user_id: id }));
  const row = (/** @type {Member} */ member) => {
    // Those who are held have live presence.
    const live = chat.members.some(({ user_id }) => user_id === member.user_id) && client.people.get(member.user_id);
    const user = { ...member, id: member.user_id, ...live };
    const items = memberItems(chat, member);
    return html`<${UserRow} key=${user.id} user=${user} detail=${presence(user)}
      tag=${member.role !== "member" && capitalized(member.role)} onClick=${() => showProfile(user.id)}>
      ${items.length > 0 && html`<${MenuButton} label="Manage ${isolate(user.display_name)}" items=${() => items} />`}
    <//>`;
  };
  const action = moderates(chat) && html`<button type="button" class="button" onClick=${add}>Add member</button>`;
  return html`
    <${Section} title=${sizeOf(chat.info)} action=${action}>
      <${PagedList} pages=${pages} label="Members" row=${row} />
    <//>
    ${moderates(chat) && html`<${Bans} chat=${chat} version=${version} />`}
  `;
}

/** @param {Chat} chat @param {Member} member @returns {Items} */
function memberItems(chat, { user_id, role, display_name }) {
  const isOwner = chat.info.role === "owner";
  if (user_id === myId() || !(isOwner || (moderates(chat) && role === "member"))) return [];
  const name = isolate(display_name);
  const path = `rooms/${chat.id}/members/${user_id}`;
  const appoint = (/** @type {string} */ role) => () => client.api.patch(path, { role });
  const handOn = () =>
    ask(
      { title: `Make ${name} the owner?`, text: "You will become an admin.", action: "Make owner" },
      appoint("owner"),
    );
  const remove = () =>
    confirmDanger(`Remove ${name}?`, "They may join or be invited again.", "Remove", () =>
      client.api.post(`${path}/remove`),
    );
  const ban = () =>
    confirmDanger(`Ban ${name}?`, "They are removed, and cannot come back until the ban is lifted.", "Ban", () =>
      client.api.put(`rooms/${chat.id}/bans/${user_id}`),
    );
  return [
    isOwner && role === "member" && { label: "Make admin", icon: "shield", run: appoint("admin") },
    isOwner && role === "admin" && { label: "Make plain member", icon: "person", run: appoint("member") },
    isOwner && { label: "Make owner", icon: "forward", run: handOn },
    { label: "Remove", icon: "leave", danger: true, run: remove },
    { label: "Ban", icon: "block", danger: true, run: ban },
  ];
}

/** @param {{chat: Chat, version: number}} props */
function Bans({ chat, version }) {
  const pages = usePages(`rooms/${chat.id}/bans`, version);
  const row = (/** @type {Member} */ ban) =>
    html`<${UserRow} key=${ban.user_id} user=${{ ...ban, id: ban.user_id }}>
      <${Action} run=${() => client.api.delete(`rooms/${chat.id}/bans/${ban.user_id}`).then(pages.reload)}>Lift ban<//>
    <//>`;
  if (!pages.items?.length) return null;
  return html`<${Section} title="Banned"><${PagedList} pages=${pages} label="Banned" row=${row} /><//>`;
}
