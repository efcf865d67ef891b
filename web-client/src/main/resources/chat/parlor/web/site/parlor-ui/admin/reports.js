import { PagedList, Row, Waiting } from "../kit/list.js";
import { Section } from "../kit/page.js";
import { client } from "../lib/client.js";
import { capitalized, dateAndTime, isolate } from "../lib/format.js";
import { useLoad, usePages } from "../lib/hooks.js";
import { html } from "../lib/html.js";
import { nameFor } from "../lib/names.js";

/** @typedef {{id: number, created_at: string, action: string} & Record<"actor_id" | "user_id" | "detail", string | null>} Entry */

export function Statistics() {
  const { value, error, reload } = useLoad(() => client.api.get("admin/stats"), "stats");
  if (!value) return html`<${Waiting} error=${error} retry=${reload} />`;
  const { users, rooms, messages, connections, uptime_seconds } = value;
  const groups = {
    Users: { "In all": users.total, Online: users.online, "New today": users.created_today },
    Rooms: { "In all": rooms.total, Public: rooms.public, Active: rooms.active },
    Messages: { "In all": messages.total, Today: messages.today, "This hour": messages.this_hour },
    Server: { Logins: connections.logins, Connections: connections.subscriptions, Uptime: duration(uptime_seconds) },
  };
  const tile = (/** @type {[string, number | string]} */ [label, figure]) =>
    html`<div><dt>${label}</dt><dd>${figure.toLocaleString()}</dd></div>`;
  return Object.entries(groups).map(
    ([title, figures]) =>
      html`<${Section} title=${title}><dl class="tiles">${Object.entries(figures).map(tile)}</dl><//>`,
  );
}

/** @param {number} seconds */
function duration(seconds) {
  const minutes = Math.floor(seconds / 60);
  if (minutes < 120) return `${minutes} min`;
  return minutes < 48 * 60 ? `${Math.floor(minutes / 60)} h` : `${Math.floor(minutes / 1440)} days`;
}

export function Audit() {
  const row = (/** @type {Entry} */ { id, created_at, action, actor_id, user_id, detail }) => {
    const what = capitalized(action.replace(/[._]/g, " "));
    const facts = [dateAndTime(created_at), actor_id && `By ${isolate(nameFor(actor_id))}`, detail && isolate(detail)];
    return html`<${Row} key=${id} title=${user_id && user_id !== actor_id ? `${what}: ${isolate(nameFor(user_id))}` : what}
      detail=${facts.filter(Boolean).join(" · ")} />`;
  };
  return html`<div class="in-full">
    <${PagedList} pages=${usePages("admin/audit")} label="Audit trail" row=${row} empty="Nothing has been recorded." />
  </div>`;
}
