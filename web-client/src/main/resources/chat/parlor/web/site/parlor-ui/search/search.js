import { useEffect, useState } from "preact/hooks";
import { withQuery } from "../../parlor/http.js";
import { SearchBox } from "../kit/form.js";
import { Empty, PagedList, UserRow, Waiting } from "../kit/list.js";
import { Page, Section } from "../kit/page.js";
import { client } from "../lib/client.js";
import { useFocus, usePages, useSettled } from "../lib/hooks.js";
import { html } from "../lib/html.js";
import { titleOf } from "../lib/names.js";
import { MessageSummary } from "../message/summary.js";
import { showProfile } from "../panel/profile.js";
import { RoomRow } from "../rooms/discover.js";

/** @import { Message, Room, User } from "../../parlor/types.js" */
/** @import { Route } from "../lib/route.js" */

const FEW = 5;

/** @param {{route: Route}} props */
export function Search({ route }) {
  const [text, setText] = useState(route.query.get("q") ?? "");
  const q = useSettled(text.trim());
  const chat = client.chat(route.query.get("in") ?? "");
  const input = useFocus(chat);
  // Going back from a hit finds the search as it was.
  useEffect(() => {
    if (location.hash.startsWith("#/search"))
      history.replaceState(null, "", withQuery("#/search", { q, in: chat?.id }));
  }, [q, chat]);
  return html`<${Page} title="Search" keepFocus>
    <${SearchBox} label=${chat ? "Search this conversation" : "Search messages, rooms and people"}
      value=${text} onChange=${setText} inputRef=${input} />
    ${
      chat &&
      html`<p class="muted">In <bdi>${titleOf(chat)}</bdi> · <a href=${withQuery("#/search", { q })}>Search everywhere</a></p>`
    }
    ${
      q
        ? html`<${Results} q=${q} conversationId=${chat?.id} />`
        : html`<${Empty} icon="search" title="Find anything that was said" text="The first letters of a word are enough." />`
    }
  <//>`;
}

/** @param {{q: string, conversationId?: string}} props */
function Results({ q, conversationId }) {
  const pages = usePages(withQuery("search", { q, conversation_id: conversationId, limit: 30 }));
  if (!pages.items) return html`<${Waiting} error=${pages.error} retry=${pages.reload} />`;
  /** @type {{users: User[], rooms: Room[]}} */
  const { users, rooms } = pages.items[0];
  const messages = pages.items.flatMap((page) => page.messages);
  if (!users.length && !rooms.length && !messages.length) {
    return html`<div role="status"><${Empty} icon="search" title="Nothing was found" text="Try fewer or shorter words." /></div>`;
  }
  const person = (/** @type {User} */ user) =>
    html`<${UserRow} key=${user.id} user=${user} onClick=${() => showProfile(user.id)} />`;
  const room = (/** @type {Room} */ room) => html`<${RoomRow} key=${room.id} room=${room} />`;
  const hit = (/** @type {Message} */ message) =>
    html`<${MessageSummary} key=${message.id} message=${message} query=${q} withChat=${!conversationId} />`;
  return html`
    ${users.length > 0 && html`<${Section} title="People"><ul class="rows">${users.slice(0, FEW).map(person)}</ul><//>`}
    ${rooms.length > 0 && html`<${Section} title="Rooms"><ul class="rows">${rooms.slice(0, FEW).map(room)}</ul><//>`}
    ${
      messages.length > 0 &&
      html`<${Section} title="Messages"><${PagedList} pages=${{ ...pages, items: messages }} label="Hits" row=${hit} /><//>`
    }
  `;
}
