import { html } from "../lib/html.js";
import { nameOf } from "../lib/names.js";
import { UserAvatar } from "./avatar.js";
import { Action } from "./form.js";
import { Icon } from "./icon.js";

/** @import { User } from "../../parlor/types.js" */
/** @import { Pages } from "../lib/hooks.js" */
/** @import { View } from "../lib/html.js" */
/** @import { IconName } from "./icon.js" */

/** @param {{icon: IconName, title: string, text?: string, children?: View}} props */
export function Empty({ icon, title, text, children }) {
  return html`<div class="empty">
    <span class="empty-icon"><${Icon} name=${icon} /></span>
    <p class="empty-title">${title}</p>
    ${text && html`<p class="muted">${text}</p>`}
    ${children && html`<div class="actions">${children}</div>`}
  </div>`;
}

/** Stands in for what has not come: a spinner, or why it failed. @param {{error?: Error, retry?: () => void}} props */
export function Waiting({ error, retry }) {
  if (!error) return html`<div class="waiting"><span class="spinner" role="img" aria-label="Loading" /></div>`;
  return html`<${Empty} icon="alert" title="That did not load" text=${error.message}>
    <button type="button" class="button" onClick=${retry}>Try again</button>
  <//>`;
}

/**
 * One line of a list. Its children are the controls at its end.
 * @param {{lead?: View, title: string, tag?: View, detail?: View, href?: string, onClick?: () => void, children?: View}} props
 */
export function Row({ lead, title, tag, detail, href, onClick, children }) {
  const element = href ? "a" : onClick ? "button" : "div";
  return html`<li class="row">
    <${element} class="row-main" type=${onClick && "button"} href=${href} onClick=${onClick}>
      ${lead}
      <span class="row-text">
        <span class="row-title"><bdi>${title}</bdi>${tag && html`<span class="tag">${tag}</span>`}</span>
        ${detail && html`<span class="row-detail">${detail}</span>`}
      </span>
    <//>
    ${children}
  </li>`;
}

/** @param {{user: User, detail?: View}} props The rest go to `Row`. */
export function UserRow({ user, detail = `@${user.username}`, ...rest }) {
  const lead = html`<${UserAvatar} user=${user} presence />`;
  return html`<${Row} lead=${lead} title=${nameOf(user)} detail=${detail} ...${rest} />`;
}

/** @param {{pages: Pages, label: string, row: (item: any) => View, empty?: View}} props */
export function PagedList({ pages, label, row, empty }) {
  if (!pages.items) return html`<${Waiting} error=${pages.error} retry=${pages.reload} />`;
  if (!pages.items.length) return typeof empty === "string" ? html`<p class="muted none">${empty}</p>` : empty;
  return html`
    <ul class="rows" aria-label=${label}>${pages.items.map(row)}</ul>
    ${pages.more && html`<${Action} class="more" run=${pages.more}>Show more<//>`}
  `;
}
