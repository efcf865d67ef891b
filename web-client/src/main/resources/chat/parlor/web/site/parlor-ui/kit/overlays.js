import { useLayoutEffect } from "preact/hooks";
import { useRedraw } from "../lib/hooks.js";
import { html } from "../lib/html.js";

/** @import { View } from "../lib/html.js" */

/** @type {Map<number, {draw: (close: () => void) => View, close: () => void}>} */
const open = new Map();
let opened = 0;
let redraw = () => {};

/**
 * Shows a dialog or a menu above the page. When it closes, the focus goes back to where it was.
 * @param {(close: () => void) => View} draw
 */
export function show(draw) {
  const id = ++opened;
  const close = () => {
    // The browser restores the focus only if the dialog is closed before it is removed.
    /** @type {HTMLDialogElement | null} */ (document.querySelector(`#overlay-${id} > dialog`))?.close();
    if (open.delete(id)) redraw();
  };
  open.set(id, { draw, close });
  redraw();
}

export function closeOverlays() {
  for (const { close } of [...open.values()].reverse()) close();
}

/** The open overlays, for the root to draw. The page below is drawn again with them, and so sees them go. */
export function useOverlays() {
  const redrawThis = useRedraw();
  useLayoutEffect(() => {
    redraw = redrawThis;
    addEventListener("hashchange", closeOverlays);
    return () => removeEventListener("hashchange", closeOverlays);
  }, [redrawThis]);
  return [...open].map(([id, { draw, close }]) => html`<div key=${id} id="overlay-${id}">${draw(close)}</div>`);
}
