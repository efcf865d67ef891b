import { IconButton } from "../kit/icon.js";
import { Tabs } from "../kit/page.js";
import { moderates } from "../lib/client.js";
import { useFocus } from "../lib/hooks.js";
import { html } from "../lib/html.js";
import { isComposing } from "../lib/keys.js";
import { chatLink, go } from "../lib/route.js";
import { Details } from "./details.js";
import { Invite } from "./invite.js";
import { Members } from "./members.js";
import { Files, Pins } from "./shared.js";
import { Thread } from "./thread.js";

/** @import { Chat } from "../../parlor/chat.js" */

const SECTIONS = { details: Details, members: Members, invite: Invite, pins: Pins, files: Files };

/** What stands beside a conversation, or over it in a narrow window. @param {{chat: Chat, section: string, item: string}} props */
export function Panel({ chat, section, item }) {
  const isThread = section === "thread";
  const title = isThread ? "Thread" : "Details";
  const heading = useFocus(title);
  const tabs = {
    details: "About",
    ...(chat.seesMembers && { members: "Members" }),
    ...(moderates(chat) && { invite: "Invite" }),
    pins: "Pins",
    files: "Files",
  };
  const current = /** @type {keyof typeof SECTIONS} */ (Object.hasOwn(tabs, section) ? section : "details");
  const close = () => {
    go(chatLink(chat.id));
    // Or the focus would fall to the top of the page. On a phone the log is not visible until then.
    setTimeout(
      () => /** @type {HTMLElement | null} */ (document.querySelector(".conversation .scroller"))?.focus(),
      50,
    );
  };
  const onKeyDown = (/** @type {KeyboardEvent} */ event) =>
    event.key === "Escape" && !event.defaultPrevented && !isComposing(event) && close();
  return html`<aside class="panel" aria-label=${title} onKeyDown=${onKeyDown}>
    <div class="bar">
      <h1 tabindex="-1" ref=${isThread ? null : heading}>${title}</h1>
      <${IconButton} icon="close" label="Close panel" onClick=${close} />
    </div>
    ${
      isThread
        ? html`<${Thread} key=${item} chat=${chat} rootId=${item} />`
        : html`
          <${Tabs} label="Details" tabs=${tabs} current=${current} link=${(/** @type {string} */ name) => chatLink(chat.id, name)} />
          <div class="panel-body"><${SECTIONS[current]} chat=${chat} /></div>
        `
    }
  </aside>`;
}
