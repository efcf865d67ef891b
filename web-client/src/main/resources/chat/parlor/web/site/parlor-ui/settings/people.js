import { Action } from "../kit/form.js";
import { Empty, PagedList, UserRow } from "../kit/list.js";
import { Section } from "../kit/page.js";
import { pickUser } from "../kit/user-picker.js";
import { client } from "../lib/client.js";
import { usePages } from "../lib/hooks.js";
import { html } from "../lib/html.js";
import { showProfile } from "../panel/profile.js";

/** @import { User } from "../../parlor/types.js" */
/** @import { IconName } from "../kit/icon.js" */

export const Contacts = () =>
  html`<${People} path="me/contacts" title="Contacts" add="Add contact" remove="Remove" icon="people"
    text="Under Privacy, you can allow things to your contacts only." none="No contacts yet" />`;

export const Blocks = () =>
  html`<${People} path="me/blocks" title="Blocked" add="Block someone" remove="Unblock" icon="block"
    text="They cannot message you, invite you, or see when you are online." none="Nobody is blocked" />`;

/** @param {Record<"path" | "title" | "text" | "add" | "remove" | "none", string> & {icon: IconName}} props */
function People({ path, title, text, add, remove, none, icon }) {
  const pages = usePages(path);
  const pick = () => pickUser(add, ({ id }) => client.api.put(`${path}/${id}`).then(pages.reload));
  const row = (/** @type {User} */ user) =>
    html`<${UserRow} key=${user.id} user=${user} onClick=${() => showProfile(user.id)}>
      <${Action} run=${() => client.api.delete(`${path}/${user.id}`).then(pages.reload)}>${remove}<//>
    <//>`;
  const action = html`<button type="button" class="button" onClick=${pick}>${add}</button>`;
  return html`<${Section} title=${title} text=${text} action=${action}>
    <${PagedList} pages=${pages} label=${title} row=${row} empty=${html`<${Empty} icon=${icon} title=${none} />`} />
  <//>`;
}
