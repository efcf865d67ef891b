import { Page, Tabs } from "../kit/page.js";
import { html } from "../lib/html.js";
import { Audit, Statistics } from "./reports.js";
import { Users } from "./users.js";

const SCREENS = { statistics: Statistics, users: Users, audit: Audit };
const tabs = { statistics: "Statistics", users: "Users", audit: "Audit trail" };

/** @param {{tab: string}} props */
export function Admin({ tab }) {
  const current = /** @type {keyof typeof SCREENS} */ (Object.hasOwn(tabs, tab) ? tab : "statistics");
  const link = (/** @type {string} */ name) => `#/admin/${name}`;
  return html`<${Page} title="Administration" tabs=${html`<${Tabs} label="Administration" ...${{ tabs, current, link }} />`}>
    <${SCREENS[current]} />
  <//>`;
}
