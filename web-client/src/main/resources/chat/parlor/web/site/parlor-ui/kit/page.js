import { useId } from "preact/hooks";
import { useFocus } from "../lib/hooks.js";
import { html } from "../lib/html.js";
import { IconButton } from "./icon.js";

/** @import { View } from "../lib/html.js" */

/** Leads back to the list, where the list is not beside the page. */
export const BackToList = () =>
  html`<${IconButton} class="narrow-only" icon="back" label="Back to conversations" href="#/" />`;

/** A screen other than a conversation. @param {{title: string, tabs?: View, keepFocus?: boolean, children: View}} props */
export function Page({ title, tabs, keepFocus, children }) {
  const heading = useFocus(title);
  return html`<div class="page">
    <header class="bar"><${BackToList} /><h1 tabindex="-1" ref=${keepFocus ? null : heading}>${title}</h1></header>
    ${tabs}
    <div class="page-scroll" tabindex="0" role="region" aria-label="${title} content">
      <div class="page-body">${children}</div>
    </div>
  </div>`;
}

/** @param {{label: string, tabs: Record<string, string>, current: string, link: (name: string) => string}} props */
export function Tabs({ label, tabs, current, link }) {
  const tab = (/** @type {[string, string]} */ [name, text]) =>
    html`<a key=${name} href=${link(name)} aria-current=${name === current ? "page" : null}>${text}</a>`;
  return html`<nav class="tabs" aria-label=${label}>${Object.entries(tabs).map(tab)}</nav>`;
}

/** @param {{title: string, text?: string, action?: View, children?: View}} props */
export function Section({ title, text, action, children }) {
  const id = useId();
  return html`<section class="section" aria-labelledby=${id}>
    <div class="section-head">
      <div><h2 id=${id}>${title}</h2>${text && html`<p class="muted">${text}</p>`}</div>
      ${action}
    </div>
    ${children}
  </section>`;
}
