import { createContext } from "preact";
import { useContext, useId, useState } from "preact/hooks";
import { ParlorError } from "../../parlor.js";
import { capitalized } from "../lib/format.js";
import { classes, html } from "../lib/html.js";
import { Icon } from "./icon.js";
import { attempt, reason } from "./toast.js";

/** @import { View } from "../lib/html.js" */
/** A form's values by name. @typedef {Record<string, string>} Values */

const FieldErrors = createContext(/** @type {Values} */ ({}));

/**
 * A form that calls the API. A refusal is shown under the field that it names, or else below them all.
 * @param {object} props
 * @param {string} props.action The submit button's text.
 * @param {(values: Values, form: HTMLFormElement) => unknown} props.onSubmit
 * @param {() => void} [props.onCancel]
 * @param {boolean} [props.danger]
 * @param {View} props.children
 */
export function Form({ action, onSubmit, onCancel, danger, children }) {
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState({ text: "", fields: {} });
  const submit = async (/** @type {SubmitEvent} */ event) => {
    event.preventDefault();
    if (busy) return;
    const form = /** @type {HTMLFormElement} */ (event.currentTarget);
    setBusy(true);
    setFailure({ text: "", fields: {} });
    try {
      await onSubmit(/** @type {Values} */ (Object.fromEntries(new FormData(form))), form);
    } catch (error) {
      const fields = error instanceof ParlorError ? error.fields : {};
      const input = Object.keys(fields)
        .map((name) => form.elements.namedItem(name))
        .find(Boolean);
      if (input instanceof HTMLElement) input.focus();
      setFailure({ text: input instanceof HTMLElement ? "" : reason(error), fields });
    }
    setBusy(false);
  };
  return html`<form class="form" onSubmit=${submit}>
    <${FieldErrors.Provider} value=${failure.fields}>${children}<//>
    ${failure.text && html`<p class="notice error" role="alert">${failure.text}</p>`}
    <div class="actions">
      ${onCancel && html`<button type="button" class="button" onClick=${onCancel}>Cancel</button>`}
      <button class=${classes("button", danger ? "destructive" : "primary")} aria-disabled=${busy}>${action}</button>
    </div>
  </form>`;
}

/**
 * A labelled input; with `options` a select, and with `rows` a text area. Other props go to the control.
 * @param {{label: string, name: string, hint?: string, options?: Values, rows?: number, defaultValue?: string}} props
 */
export function Field({ label, hint, options, ...control }) {
  const id = useId();
  const error = useContext(FieldErrors)[control.name];
  const note = error ? `${capitalized(error)}.` : hint;
  const props = { id, "aria-invalid": Boolean(error), "aria-describedby": note && `${id}-note`, ...control };
  const choices = Object.entries(options ?? {}).map(
    ([value, text]) => html`<option value=${value} defaultSelected=${value === control.defaultValue}>${text}</option>`,
  );
  return html`<div class="field">
    <label for=${id}>${label}</label>
    ${
      options
        ? html`<span class="select"><select ...${props} defaultValue=${undefined}>${choices}</select><${Icon} name="down" /></span>`
        : html`<${control.rows ? "textarea" : "input"} dir="auto" ...${props} />`
    }
    ${note && html`<p id="${id}-note" class=${error ? "hint error" : "hint"} role=${error && "alert"}>${note}</p>`}
  </div>`;
}

/** A checkbox or a radio button. @param {{label: string, hint?: string}} props */
export function Choice({ label, hint, ...input }) {
  return html`<label class="choice">
    <input type="checkbox" ...${input} />
    <span>${label}${hint && html`<span class="hint">${hint}</span>`}</span>
  </label>`;
}

/**
 * A button that calls the API: it ignores clicks until the call ends, and shows a failure.
 * @param {{run: () => unknown, class?: string, children: View}} props
 */
export function Action({ run, class: extra = "", children, ...rest }) {
  const [busy, setBusy] = useState(false);
  const click = async () => {
    if (busy) return;
    setBusy(true);
    await attempt(run);
    setBusy(false);
  };
  return html`<button type="button" class="button ${extra}" aria-disabled=${busy} onClick=${click} ...${rest}>
    ${children}
  </button>`;
}

/** @param {{label: string, value: string, onChange: (text: string) => void, inputRef?: object}} props */
export function SearchBox({ label, value, onChange, inputRef, ...rest }) {
  const onInput = (/** @type {{currentTarget: HTMLInputElement}} */ event) => onChange(event.currentTarget.value);
  return html`<input type="search" ref=${inputRef} class="search-box" dir="auto" autocomplete="off" maxlength="100"
    aria-label=${label} placeholder=${label} value=${value} onInput=${onInput} ...${rest} />`;
}
