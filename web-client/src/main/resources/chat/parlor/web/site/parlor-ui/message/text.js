import { classes, html } from "../lib/html.js";
import { tokenize } from "../lib/tokens.js";

/** @import { Token } from "../lib/tokens.js" */

// Up to three. \p{RGI_Emoji} would be exact, but is so slow to compile that it delays the first draw.
const ONLY_EMOJI = /^(?:\p{Extended_Pictographic}(?:\p{Emoji_Modifier}|\ufe0f|\u200d.)*\s?){1,3}$/u;

/** Users' text becomes text nodes, and never markup. @param {{content: string}} props */
export function MessageText({ content }) {
  if (!content.trim()) return null;
  return html`<div class=${classes("text", ONLY_EMOJI.test(content) && "large")} dir="auto">
    ${tokenize(content).map(draw)}
  </div>`;
}

/** @param {Token} token */
function draw({ kind, text, href }) {
  if (kind === "link") return html`<a href=${href} dir="ltr" target="_blank" rel="noopener noreferrer">${text}</a>`;
  if (kind === "mention") return html`<bdi class="mention">${text}</bdi>`;
  if (kind === "code") return html`<code dir="ltr">${text}</code>`;
  return kind === "block" ? html`<pre dir="ltr">${text}</pre>` : text;
}
