import { useEffect } from "preact/hooks";
import { Admin } from "../admin/admin.js";
import { Conversation } from "../conversation/conversation.js";
import { Empty, Waiting } from "../kit/list.js";
import { Page } from "../kit/page.js";
import { client } from "../lib/client.js";
import { counted, isolate } from "../lib/format.js";
import { classes, html } from "../lib/html.js";
import { titleOf } from "../lib/names.js";
import { chatLink, currentRoute, go } from "../lib/route.js";
import { Discover } from "../rooms/discover.js";
import { Invitations, JoinByLink } from "../rooms/invitations.js";
import { Search } from "../search/search.js";
import { Settings } from "../settings/settings.js";
import { Home } from "./home.js";
import { Sidebar } from "./sidebar.js";

/** @import { Route } from "../lib/route.js" */

/** The signed-in screen. On a phone it shows either the list or the page. @param {{route: Route}} props */
export function Shell({ route }) {
  const page = client.loaded ? pageFor(route) : null;
  showTitle(route);
  useEffect(() => {
    addEventListener("keydown", onShortcut);
    return () => removeEventListener("keydown", onShortcut);
  }, []);
  return html`<div class=${classes("shell", page && "has-page")} data-status=${client.status}>
    <${ConnectionBanner} />
    <${Sidebar} route=${route} />
    <main class="main">${page ?? (client.loaded ? html`<${Home} />` : html`<${Waiting} />`)}</main>
  </div>`;
}

/** @param {Route} route */
function pageFor(route) {
  const chat = client.chat(route.id);
  if (route.name === "c" && chat) return html`<${Conversation} key=${chat.id} chat=${chat} route=${route} />`;
  if (route.name === "c") return html`<${Missing} />`;
  if (route.name === "discover") return html`<${Discover} />`;
  if (route.name === "invitations") return html`<${Invitations} />`;
  if (route.name === "join") return html`<${JoinByLink} token=${route.query.get("token")} />`;
  if (route.name === "search") return html`<${Search} route=${route} />`;
  if (route.name === "settings") return html`<${Settings} tab=${route.id} />`;
  if (route.name === "admin" && client.me?.role === "admin") return html`<${Admin} tab=${route.id} />`;
  return null;
}

function Missing() {
  return html`<${Page} title="Conversation">
    <${Empty} icon="lock" title="You are not in this conversation" text="It may be private, or have been deleted.">
      <a class="button" href="#/discover">Browse rooms</a>
    <//>
  <//>`;
}

function ConnectionBanner() {
  const waiting = client.outbox?.size ? ` ${counted(client.outbox.size, "message")} will be sent.` : "";
  return html`<div class="banner-slot" role="status" aria-label="Connection">
    ${
      client.status === "offline" &&
      html`<p class="banner">
      <span>You are offline. Reconnecting…${waiting}</span>
      <button type="button" class="link" onClick=${() => client.reconnect()}>Try now</button>
    </p>`
    }
  </div>`;
}

/** The tab's title has the unread count. A muted conversation adds only its mentions. @param {Route} route */
function showTitle(route) {
  const count = client.chats.reduce((sum, { info, unread }) => sum + (info.muted ? unread.mentions : unread.count), 0);
  const chat = route.name === "c" && client.chat(route.id);
  const title = `${count ? `(${count}) ` : ""}${chat ? `${isolate(titleOf(chat))} · ` : ""}Parlor`;
  // Not an effect, for those wait on a frame, which a hidden tab does not get.
  if (document.title !== title) document.title = title;
}

/** @param {KeyboardEvent} event */
function onShortcut(event) {
  if (document.querySelector("dialog[open]")) return;
  const step = event.altKey && { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (step) {
    const chats = client.chats.filter((chat) => !chat.info.archived);
    const next = chats[chats.findIndex((chat) => chat.id === currentRoute().id) + step];
    if (next) go(chatLink(next.id));
  } else if ((event.ctrlKey || event.metaKey) && event.key === "k") {
    go("#/search");
  } else {
    return;
  }
  event.preventDefault();
}
