import { useLayoutEffect, useRef } from "preact/hooks";
import { useRedraw } from "../lib/hooks.js";
import { classes, html } from "../lib/html.js";

/** @typedef {{id: number, text: string, kind: "note" | "error" | "spoken"}} Notice */

const LIFE_MS = 5_000;
const MOST = 4;

/** @type {Notice[]} */
let notices = [];
let count = 0;
let redraw = () => {};

/** @param {string} text @param {Notice["kind"]} [kind] */
export function toast(text, kind = "note") {
  const id = ++count;
  notices = [...notices.filter((notice) => notice.text !== text).slice(1 - MOST), { id, text, kind }];
  redraw();
  setTimeout(() => {
    notices = notices.filter((notice) => notice.id !== id);
    redraw();
  }, LIFE_MS);
}

/** Says something to a screen reader only. @param {string} text */
export const announce = (text) => toast(text, "spoken");

/** @param {unknown} error */
export const reason = (error) => (error instanceof Error ? error.message : String(error));

/** Runs an action, and shows why if it fails. @param {() => unknown} action */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    toast(reason(error), "error");
  }
}

/** @param {string} text */
export async function copy(text) {
  // Browsers give no clipboard to a page that is served without TLS.
  if (!navigator.clipboard) throw new Error("This page may not use the clipboard. Select the text to copy it.");
  await navigator.clipboard.writeText(text);
  toast("Copied");
}

export function Announcements() {
  const redrawThis = useRedraw();
  const stack = useRef(/** @type {HTMLElement | null} */ (null));
  const shown = notices.filter((notice) => notice.kind !== "spoken");
  const newest = shown.at(-1)?.id;
  useLayoutEffect(() => void (redraw = redrawThis), [redrawThis]);
  useLayoutEffect(() => {
    // Shown anew, it comes above any dialog.
    stack.current?.togglePopover(false);
    if (newest) stack.current?.togglePopover(true);
  }, [newest]);
  return html`
    <div class="unseen" role="status" aria-atomic="false">
      ${notices.map(({ id, text }) => html`<p key=${id}>${text}</p>`)}
    </div>
    <div class="toasts" popover="manual" aria-hidden="true" ref=${stack}>
      ${shown.map(({ id, text, kind }) => html`<p key=${id} class=${classes("toast", kind)}>${text}</p>`)}
    </div>
  `;
}
