import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { html } from "../lib/html.js";
import { Form } from "./form.js";
import { IconButton } from "./icon.js";
import { show } from "./overlays.js";

/** @import { View } from "../lib/html.js" */

/**
 * The props that make a `dialog` modal: the browser then holds the focus in it, and Escape or a
 * click outside closes it.
 * @param {() => void} close
 */
export function useModal(close) {
  const ref = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const pressedOutside = useRef(false);
  useLayoutEffect(() => ref.current?.showModal(), []);
  return {
    ref,
    onClose: close,
    // A selection that is dragged out of a field ends in a click outside, too.
    onPointerDown: (/** @type {Event} */ event) => (pressedOutside.current = event.target === ref.current),
    onClick: (/** @type {Event} */ event) => event.target === ref.current && pressedOutside.current && close(),
  };
}

/** @param {{title: string, close: () => void, class?: string, children: View}} props */
export function Dialog({ title, close, class: extra = "", children }) {
  const id = useId();
  return html`<dialog class="dialog ${extra}" aria-labelledby=${id} ...${useModal(close)}>
    <div class="dialog-head">
      <h2 id=${id} dir="auto">${title}</h2>
      <${IconButton} icon="close" label="Close" onClick=${close} />
    </div>
    <div class="dialog-body">${children}</div>
  </dialog>`;
}

/**
 * Opens a dialog with one form, which closes once `run` has worked.
 * @param {{title: string, text?: View, fields?: () => View, action: string, danger?: boolean}} question
 * @param {(values: Record<string, string>) => unknown} run
 */
export function ask({ title, text, fields, action, danger }, run) {
  show((close) => {
    const submit = async (/** @type {Record<string, string>} */ values) => {
      await run(values);
      close();
    };
    return html`<${Dialog} title=${title} close=${close}>
      <${Form} action=${action} danger=${danger} onSubmit=${submit} onCancel=${close}>
        ${text && html`<p class="muted">${text}</p>`}${fields?.()}
      <//>
    <//>`;
  });
}

/**
 * Asks before something that cannot be undone.
 * @param {string} title @param {string} text @param {string} action @param {() => unknown} run
 */
export const confirmDanger = (title, text, action, run) => ask({ title, text, action, danger: true }, run);
