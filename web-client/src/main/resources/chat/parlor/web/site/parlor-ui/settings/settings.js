import { Page, Tabs } from "../kit/page.js";
import { client } from "../lib/client.js";
import { html } from "../lib/html.js";
import { Account } from "./account.js";
import { Logins } from "./logins.js";
import { Blocks, Contacts } from "./people.js";
import { Privacy, Profile } from "./profile.js";

/** @import { OwnUser } from "../../parlor/types.js" */

const SCREENS = {
  profile: Profile,
  privacy: Privacy,
  contacts: Contacts,
  blocks: Blocks,
  account: Account,
  logins: Logins,
};

/** @param {{tab: string}} props */
export function Settings({ tab }) {
  const me = /** @type {OwnUser} */ (client.me);
  const tabs = {
    profile: "Profile",
    // One who is signed in by the host has no account here.
    ...(me.email && { account: "Account", logins: "Logins" }),
    privacy: "Privacy",
    contacts: "Contacts",
    blocks: "Blocked",
  };
  const current = /** @type {keyof typeof SCREENS} */ (Object.hasOwn(tabs, tab) ? tab : "profile");
  const link = (/** @type {string} */ name) => `#/settings/${name}`;
  return html`<${Page} title="Settings" tabs=${html`<${Tabs} label="Settings" ...${{ tabs, current, link }} />`}>
    <${SCREENS[current]} me=${me} />
  <//>`;
}
