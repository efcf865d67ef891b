import { useState } from "preact/hooks";
import { withQuery } from "../../parlor/http.js";
import { NewPassword } from "../auth/frame.js";
import { ask, confirmDanger } from "../kit/dialog.js";
import { Field, SearchBox } from "../kit/form.js";
import { PagedList, UserRow } from "../kit/list.js";
import { MenuButton } from "../kit/menu.js";
import { client, myId, server } from "../lib/client.js";
import { dateAndTime, isolate } from "../lib/format.js";
import { usePages, useSettled } from "../lib/hooks.js";
import { html } from "../lib/html.js";

/** @import { User } from "../../parlor/types.js" */
/** @import { Items } from "../kit/menu.js" */
/** @typedef {User & {email: string | null, ban: {reason: string, expires_at: string | null} | null}} AdminUser */

const TERMS = { 1: "An hour", 24: "A day", 168: "A week", 720: "30 days", "": "Until it is lifted" };

export function Users() {
  const [text, setText] = useState("");
  const pages = usePages(withQuery("admin/users", { q: useSettled(text.trim()) }));
  const row = (/** @type {AdminUser} */ user) =>
    html`<${UserRow} key=${user.id} user=${user} detail=${describe(user)}
      tag=${user.ban ? "Banned" : user.role === "admin" && "Administrator"}>
      ${
        user.id !== myId() &&
        html`<${MenuButton} label="Manage ${isolate(user.display_name)}" items=${() => userItems(user, pages.reload)} />`
      }
    <//>`;
  return html`
    <div class="toolbar">
      <${SearchBox} label="Search by name or email" value=${text} onChange=${setText} />
      ${server.local_accounts && html`<button type="button" class="button" onClick=${() => create(pages.reload)}>New user</button>`}
    </div>
    <${PagedList} pages=${pages} label="Users" row=${row} empty="Nobody matches." />
  `;
}

/** @param {AdminUser} user */
function describe({ username, email, ban }) {
  const until = ban?.expires_at && `until ${dateAndTime(ban.expires_at)}`;
  return [`@${username}`, ban ? isolate(ban.reason) : email, until].filter(Boolean).join(" · ");
}

/** @param {AdminUser} user @param {() => void} reload @returns {Items} */
function userItems(user, reload) {
  const path = `admin/users/${user.id}`;
  const name = isolate(user.display_name);
  const isAdmin = user.role === "admin";
  const fields = () => html`
    <${Field} label="Reason" name="reason" required autofocus />
    <${Field} label="For how long" name="duration_hours" options=${TERMS} defaultValue="24" />
  `;
  const ban = () =>
    ask(
      { title: `Ban ${name}?`, text: "They are signed out at once.", fields, action: "Ban", danger: true },
      (values) =>
        client.api
          .put(`${path}/ban`, { ...values, duration_hours: Number(values.duration_hours) || null })
          .then(reload),
    );
  const erase = () =>
    confirmDanger(`Delete ${name}?`, "Their profile, messages and files are erased for good.", "Delete", () =>
      client.api.delete(path).then(reload),
    );
  const changeRole = () => client.api.patch(path, { role: isAdmin ? "user" : "admin" }).then(reload);
  return [
    { label: isAdmin ? "Make ordinary user" : "Make administrator", icon: "shield", run: changeRole },
    user.ban && { label: "Lift ban", icon: "check", run: () => client.api.delete(`${path}/ban`).then(reload) },
    !user.ban && { label: "Ban", icon: "block", danger: true, run: ban },
    { label: "Delete user", icon: "trash", danger: true, run: erase },
  ];
}

/** @param {() => void} reload */
function create(reload) {
  const fields = () => html`
    <${Field} label="Username" name="username" autocomplete="off" autocapitalize="none" required autofocus />
    <${Field} label="Email" name="email" type="email" autocomplete="off" required />
    <${NewPassword} label="Password" name="password" />
  `;
  ask({ title: "New user", fields, action: "Create user" }, (values) =>
    client.api.post("admin/users", values).then(reload),
  );
}
