import { useState } from "preact/hooks";
import { withQuery } from "../../parlor/http.js";
import { client, myId } from "../lib/client.js";
import { useLoad, useSettled } from "../lib/hooks.js";
import { html } from "../lib/html.js";
import { Dialog } from "./dialog.js";
import { SearchBox } from "./form.js";
import { UserRow, Waiting } from "./list.js";
import { show } from "./overlays.js";
import { reason } from "./toast.js";

/** @import { User } from "../../parlor/types.js" */

/** Asks for a user. The dialog closes once `run` has worked. @param {string} title @param {(user: User) => unknown} run */
export const pickUser = (title, run) => show((close) => html`<${UserPicker} ...${{ title, run, close }} />`);

/** @param {{title: string, run: (user: User) => unknown, close: () => void}} props */
function UserPicker({ title, run, close }) {
  const [text, setText] = useState("");
  const [failure, setFailure] = useState("");
  const q = useSettled(text.trim().replace(/^@/, ""));
  const found = useLoad(() => client.api.get(withQuery("users", { q, limit: 30 })), q);
  /** @type {User[] | undefined} */
  const users = found.value?.filter((/** @type {User} */ user) => user.id !== myId());
  const choose = async (/** @type {User} */ user) => {
    try {
      await run(user);
      close();
    } catch (error) {
      setFailure(reason(error));
    }
  };
  return html`<${Dialog} title=${title} close=${close}>
    <${SearchBox} label="Search people" value=${text} onChange=${setText} autofocus />
    ${failure && html`<p class="notice error" role="alert">${failure}</p>`}
    <div class="picker">
      ${!users && html`<${Waiting} error=${found.error} retry=${found.reload} />`}
      ${users?.length === 0 && html`<p class="muted none">${q ? "Nobody has that name." : "Nobody else is here yet."}</p>`}
      <ul class="rows" aria-label="People">
        ${users?.map((user) => html`<${UserRow} key=${user.id} user=${user} onClick=${() => choose(user)} />`)}
      </ul>
    </div>
  <//>`;
}
