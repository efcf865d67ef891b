import { useRef } from "preact/hooks";
import { Dialog } from "../kit/dialog.js";
import { Action } from "../kit/form.js";
import { Icon } from "../kit/icon.js";
import { show } from "../kit/overlays.js";
import { attempt } from "../kit/toast.js";
import { client } from "../lib/client.js";
import { fileSize } from "../lib/format.js";
import { useLoad } from "../lib/hooks.js";
import { html } from "../lib/html.js";

/** @import { Attachment } from "../../parlor/types.js" */

// Using a link again lets the browser use the image that it has.
/** @type {Map<string, {url: string, until: number}>} */
const links = new Map();

/** A link to a file's bytes, with at least half of its life left. @param {Attachment} file */
async function linkTo({ id }) {
  const held = links.get(id);
  if (held && held.until > Date.now()) return held.url;
  const { url, expires_in } = await client.api.get(`attachments/${id}`);
  const link = { url: client.api.fileUrl(url) ?? String(url), until: Date.now() + 500 * expires_in };
  links.set(id, link);
  return link.url;
}

/** @param {Attachment} file */
export async function download(file) {
  // The server sends every file as an attachment, so the page stays where it is.
  Object.assign(document.createElement("a"), { href: await linkTo(file), download: file.file_name }).click();
}

/** The link, and a handler that renews it once if it has run out by the time it is used. @param {Attachment} file */
function useLink(file) {
  const link = useLoad(() => linkTo(file), file.id);
  const renewedAt = useRef(0);
  const onError = () => {
    if (Date.now() - renewedAt.current < 60_000) return;
    renewedAt.current = Date.now();
    links.delete(file.id);
    link.reload();
  };
  return { src: link.value, onError };
}

/** Each file has a box of a fixed size, so nothing moves as it loads. @param {{files: Attachment[]}} props */
export function Attachments({ files }) {
  if (!files.length) return null;
  const views = { image: Picture, audio: Player, video: Player };
  const view = (/** @type {Attachment} */ file) => {
    const kind = /** @type {keyof typeof views} */ (file.content_type.split("/")[0]);
    return html`<${views[kind] ?? Document} key=${file.id} file=${file} />`;
  };
  return html`<div class="attachments">${files.map(view)}</div>`;
}

/** @param {{file: Attachment}} props */
function Picture({ file }) {
  const link = useLink(file);
  const enlarge = () => show((close) => html`<${Lightbox} file=${file} close=${close} />`);
  return html`<button type="button" class="picture" aria-label="View ${file.file_name}" onClick=${enlarge}>
    ${link.src && html`<img alt=${file.file_name} loading="lazy" ...${link} />`}
  </button>`;
}

/** @param {{file: Attachment, close: () => void}} props */
function Lightbox({ file, close }) {
  const link = useLink(file);
  return html`<${Dialog} title=${file.file_name} class="lightbox" close=${close}>
    ${link.src && html`<img alt=${file.file_name} ...${link} />`}
    <div class="actions"><${Action} run=${() => download(file)}><${Icon} name="download" />Download<//></div>
  <//>`;
}

/** @param {{file: Attachment}} props */
function Player({ file }) {
  const element = file.content_type.split("/")[0];
  return html`<${element} controls preload="metadata" aria-label=${file.file_name} ...${useLink(file)} />`;
}

/** @param {{file: Attachment}} props */
function Document({ file }) {
  return html`<button type="button" class="document" title="Download" onClick=${() => attempt(() => download(file))}>
    <span class="file-icon"><${Icon} name="download" /></span>
    <span class="row-text">
      <span class="row-title"><bdi>${file.file_name}</bdi></span>
      <span class="row-detail">${fileSize(file.size)}</span>
    </span>
  </button>`;
}
