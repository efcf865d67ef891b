import { confirmDanger } from "../kit/dialog.js";
import { Action } from "../kit/form.js";
import { Icon } from "../kit/icon.js";
import { PagedList, Row } from "../kit/list.js";
import { Section } from "../kit/page.js";
import { client } from "../lib/client.js";
import { dateAndTime } from "../lib/format.js";
import { usePages } from "../lib/hooks.js";
import { html } from "../lib/html.js";
import { signOut } from "../lib/route.js";

/** @typedef {{id: string, ip_address: string | null, user_agent: string | null, current: boolean, last_used_at: string}} Login */

// In this order, since most browsers and systems also claim to be the ones after them.
const BROWSERS = { "Edg/": "Edge", "Firefox/": "Firefox", "Chrome/": "Chrome", "Safari/": "Safari" };
const SYSTEMS = {
  Android: "Android",
  iPhone: "iPhone",
  iPad: "iPad",
  Windows: "Windows",
  "Mac OS": "macOS",
  Linux: "Linux",
};

/** @param {string | null} agent */
function device(agent) {
  const find = (/** @type {Record<string, string>} */ names) =>
    Object.entries(names).find(([mark]) => agent?.includes(mark))?.[1];
  const [browser, system] = [find(BROWSERS), find(SYSTEMS)];
  return browser && system ? `${browser} on ${system}` : (agent ?? "Unknown device");
}

export function Logins() {
  const pages = usePages("me/sessions");
  const endAll = () =>
    confirmDanger("Sign out everywhere?", "Every device is signed out, this one too.", "Sign out", async () => {
      await client.api.delete("me/sessions");
      await signOut();
    });
  const row = (/** @type {Login} */ login) =>
    html`<${Row} key=${login.id} lead=${html`<span class="file-icon"><${Icon} name="screen" /></span>`}
      title=${device(login.user_agent)} tag=${login.current && "This device"}
      detail=${[login.ip_address, dateAndTime(login.last_used_at)].filter(Boolean).join(" · ")}>
      ${
        !login.current &&
        html`<${Action} run=${() => client.api.delete(`me/sessions/${login.id}`).then(pages.reload)}>Sign out<//>`
      }
    <//>`;
  const action = html`<button type="button" class="button danger" onClick=${endAll}>Sign out everywhere</button>`;
  return html`<${Section} title="Logins" text="Where you are signed in." action=${action}>
    <${PagedList} pages=${pages} label="Logins" row=${row} />
  <//>`;
}
