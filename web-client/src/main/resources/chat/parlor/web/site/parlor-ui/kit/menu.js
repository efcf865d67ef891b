import { useLayoutEffect } from "preact/hooks";
import { classes, html } from "../lib/html.js";
import { moveFocus } from "../lib/keys.js";
import { useModal } from "./dialog.js";
import { Icon, IconButton } from "./icon.js";
import { show } from "./overlays.js";
import { attempt } from "./toast.js";

/** @import { View } from "../lib/html.js" */
/** @import { IconName } from "./icon.js" */
/** @typedef {{label: string, icon: IconName, run: () => unknown, danger?: boolean}} Item */
/** The falsy ones are left out. @typedef {(Item | false | null | undefined | "")[]} Items */

const MARGIN = 8;

/** Where to open something: at the pointer for a right click, or else by the element. @param {Event} event */
export function anchorOf(event) {
  const atPointer = event instanceof MouseEvent && event.type === "contextmenu" && event.clientX > 0;
  if (atPointer) return new DOMRect(event.clientX, event.clientY);
  return /** @type {Element} */ (event.currentTarget).getBoundingClientRect();
}

/**
 * A small surface beside an anchor, kept within the window. On a phone it is a sheet at the bottom.
 * @param {{anchor: DOMRect, label: string, close: () => void, children: View}} props
 */
export function Popup({ anchor, label, close, children }) {
  const modal = useModal(close);
  useLayoutEffect(() => {
    const popup = /** @type {HTMLElement} */ (modal.ref.current);
    const { offsetWidth: width, offsetHeight: height } = popup;
    const left = anchor.left + width + MARGIN > innerWidth ? anchor.right - width : anchor.left;
    const top = anchor.bottom + height + MARGIN > innerHeight ? anchor.top - height - 4 : anchor.bottom + 4;
    popup.style.setProperty("--left", `${Math.max(MARGIN, left)}px`);
    popup.style.setProperty("--top", `${Math.max(MARGIN, top)}px`);
  }, [anchor, modal.ref]);
  return html`<dialog class="popup" aria-label=${label} ...${modal}>${children}</dialog>`;
}

/** @param {DOMRect} anchor @param {string} label @param {Items} items */
export function openMenu(anchor, label, items) {
  show((close) => {
    const onKeyDown = (/** @type {KeyboardEvent} */ event) => {
      if (event.key !== "Tab") return moveFocus(event, "[role=menuitem]", { wrap: true });
      event.preventDefault();
      close();
    };
    const entry = (/** @type {Item} */ { label, icon, run, danger }) => {
      const choose = () => {
        close();
        void attempt(run);
      };
      return html`<button type="button" role="menuitem" class=${classes(danger && "danger")} onClick=${choose}>
        <${Icon} name=${icon} />${label}
      </button>`;
    };
    return html`<${Popup} anchor=${anchor} label=${label} close=${close}>
      <div class="menu" role="menu" aria-label=${label} onKeyDown=${onKeyDown}>
        ${items.map((item) => item && entry(item))}
      </div>
    <//>`;
  });
}

/** @param {{label: string, icon?: IconName, items: () => Items}} props */
export function MenuButton({ label, icon = "more", items, ...rest }) {
  const open = (/** @type {Event} */ event) => openMenu(anchorOf(event), label, items());
  return html`<${IconButton} icon=${icon} label=${label} aria-haspopup="menu" onClick=${open} ...${rest} />`;
}
