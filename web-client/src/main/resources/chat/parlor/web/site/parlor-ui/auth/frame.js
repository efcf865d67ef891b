import { useEffect } from "preact/hooks";
import { server } from "../lib/client.js";
import { html } from "../lib/html.js";
import { Field } from "../kit/form.js";

/** @import { View } from "../lib/html.js" */

/** The card that every screen before sign-in shares. @param {{title: string, footer?: View, children: View}} props */
export function Frame({ title, footer, children }) {
  useEffect(() => {
    document.title = `${title} · Parlor`;
    /** @type {HTMLElement | null} */ (document.querySelector(".auth input:not([value])"))?.focus();
  }, [title]);
  return html`<main class="auth">
    <p class="brand"><img src="parlor-ui/icon.svg" alt="" />Parlor</p>
    <div class="auth-card"><h1>${title}</h1>${children}</div>
    ${footer && html`<p class="muted">${footer}</p>`}
  </main>`;
}

/** @param {{label: string, name: string}} props */
export function NewPassword(props) {
  const least = server.password_min_length;
  const hint = least > 1 ? `At least ${least} characters.` : undefined;
  return html`<${Field} type="password" autocomplete="new-password" required hint=${hint} ...${props} />`;
}
