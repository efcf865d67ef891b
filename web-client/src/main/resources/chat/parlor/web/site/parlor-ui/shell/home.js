import { Empty } from "../kit/list.js";
import { client } from "../lib/client.js";
import { html } from "../lib/html.js";
import { newDirect, newRoom } from "../rooms/new-room.js";

export function Home() {
  const title = client.chats.length ? "Pick a conversation" : "Welcome to Parlor";
  return html`
    <h1 class="unseen">Parlor</h1>
    <${Empty} icon="chat" title=${title} text="Find a room, make one of your own, or write to someone.">
      <a class="button primary" href="#/discover">Browse rooms</a>
      <button type="button" class="button" onClick=${() => newRoom("room")}>Create a room</button>
      <button type="button" class="button" onClick=${newDirect}>Message someone</button>
    <//>
  `;
}
