/**
 * Whether the key belongs to an input method. Safari ends the composition before it reports the
 * Enter that ended it, and leaves only the key code 229 to tell by.
 * @param {KeyboardEvent} event
 */
export const isComposing = (event) => event.isComposing || event.keyCode === 229;

/** Whether the device has no mouse, and so probably a keyboard on the screen. */
export const isTouch = () => matchMedia("(hover: none) and (pointer: coarse)").matches;

/**
 * Moves the focus among some elements by the arrow keys, Home and End.
 * @param {KeyboardEvent} event
 * @param {string} selector Finds them, inside the element that listens.
 * @param {{wrap?: boolean, columns?: number}} [layout]
 */
export function moveFocus(event, selector, { wrap = false, columns = 1 } = {}) {
  const items = [.../** @type {HTMLElement} */ (event.currentTarget).querySelectorAll(selector)];
  const at = items.findIndex((item) => item.contains(document.activeElement));
  const sideways = columns > 1 ? { ArrowLeft: at - 1, ArrowRight: at + 1 } : {};
  const up = at < 0 ? items.length - 1 : at - columns;
  /** @type {Record<string, number | undefined>} */
  const targets = { ArrowUp: up, ArrowDown: at + columns, Home: 0, End: items.length - 1, ...sideways };
  const to = targets[event.key];
  if (to === undefined || event.altKey) return;
  event.preventDefault();
  /** @type {HTMLElement | undefined} */ (items[wrap ? (to + items.length) % items.length : to])?.focus();
}
