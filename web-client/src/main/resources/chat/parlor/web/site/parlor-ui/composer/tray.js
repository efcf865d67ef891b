import { Icon, IconButton } from "../kit/icon.js";
import { fileSize } from "../lib/format.js";
import { html } from "../lib/html.js";

/** @import { Upload, useUploads } from "./use-uploads.js" */

/** The files that will go with the next message. @param {{uploads: ReturnType<typeof useUploads>}} props */
export function Tray({ uploads }) {
  if (!uploads.items.length) return null;
  const item = (/** @type {Upload} */ upload) => {
    const { file, preview, done, error } = upload;
    return html`<li key=${upload} class=${error && "failed"}>
      <span class="file-icon">${preview ? html`<img src=${preview} alt="" />` : html`<${Icon} name="file" />`}</span>
      <span class="row-text">
        <span class="row-title"><bdi>${file.name}</bdi></span>
        ${done && html`<span class="row-detail">${fileSize(file.size)}</span>`}
        ${!done && !error && html`<progress value=${upload.progress} aria-label="Uploading ${file.name}" />`}
        ${
          error &&
          html`<span class="hint error" role="alert">
          ${error}${" "}
          ${upload.mayRetry && html`<button type="button" class="link" onClick=${() => uploads.start(upload)}>Retry</button>`}
        </span>`
        }
      </span>
      <${IconButton} icon="close" label="Remove ${file.name}" onClick=${() => uploads.remove(upload)} />
    </li>`;
  };
  return html`<ul class="tray" aria-label="Files to send">${uploads.items.map(item)}</ul>`;
}
