import { html } from "../lib/html.js";

/** A circle as path data. @param {number} x @param {number} y @param {number} r */
const ring = (x, y, r) => `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

const PATHS = {
  alert: `${ring(12, 12, 9)}M12 7.5v5.5M12 16.5v.01`,
  archive: "M3 5h18v4H3zM5 9v10h14V9M10 13h4",
  at: `${ring(12, 12, 3.5)}M15.5 8.5V13a2.7 2.7 0 0 0 5.5 0v-1a9 9 0 1 0-4 7.5`,
  attach: "M20 11.5l-8 8a5 5 0 0 1-7-7l8.5-8.5a3.3 3.3 0 0 1 4.7 4.7l-8.4 8.4a1.6 1.6 0 0 1-2.3-2.3l7.5-7.5",
  back: "M15 5l-7 7 7 7",
  bell: "M6 16v-5a6 6 0 0 1 12 0v5l1.5 2h-15zM10.5 21h3",
  block: `${ring(12, 12, 9)}M5.7 5.7l12.6 12.6`,
  bookmark: "M6.5 4h11v16L12 16l-5.5 4z",
  channel: "M4 10v4h4l10 5V5L8 10zM8 14l1.5 6M21 10.5v3",
  chat: "M12 4a8 8 0 1 1-3.7 15.1L4 20l.9-4.3A8 8 0 0 1 12 4z",
  check: "M5 12.5l4.5 4.5L19 7.5",
  checks: "M2 12.5L6.5 17 16 7.5M12 16.5l.5.5L22 7.5",
  clock: `${ring(12, 12, 8)}M12 8v4l2.5 2`,
  close: "M6 6l12 12M18 6L6 18",
  compass: `${ring(12, 12, 9)}M15.5 8.5l-2 5-5 2 2-5z`,
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  down: "M6 9.5l6 6 6-6",
  download: "M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 20h14",
  edit: "M4 20l1-4.5L16 4.5 19.5 8l-11 11zM13.5 7l3.5 3.5",
  file: "M6 3h8l5 5v13H6zM14 3v5h5",
  forward: "M14 5l7 6.5-7 6.5v-4c-5 0-8 1.5-11 5 .7-6 4-9.5 11-10z",
  hash: "M9.5 4l-2 16M16.5 4l-2 16M4.5 9h16M3.5 15h16",
  hide: `M3 12c4-8 14-8 18 0-4 8-14 8-18 0M4 4l16 16${ring(12, 12, 2.5)}`,
  info: `${ring(12, 12, 9)}M12 11v5.5M12 7.5v.01`,
  leave: "M10 4H5v16h5M15 8l4 4-4 4M19 12H9",
  link: "M10 14l4-4M9 10l-3.5 3.5a3.5 3.5 0 0 0 5 5L14 15M15 14l3.5-3.5a3.5 3.5 0 0 0-5-5L10 9",
  lock: "M5.5 11h13v9h-13zM8.5 11V8a3.5 3.5 0 0 1 7 0v3",
  mail: "M3 6h18v12H3zM3 7l9 6.5L21 7",
  more: ring(5, 12, 1) + ring(12, 12, 1) + ring(19, 12, 1),
  muted: "M6 16v-5c0-1 .2-1.9.6-2.6M9.5 5.5A6 6 0 0 1 18 11v3M14 18H4.5L6 16M10.5 21h3M4 4l16 16",
  people: `${ring(9, 8, 3.5)}M2.5 20a6.5 6.5 0 0 1 13 0M16 4.8a3.5 3.5 0 0 1 0 6.4M18.5 14.5a6.5 6.5 0 0 1 3 5.5`,
  person: `${ring(12, 8, 4)}M4.5 20.5a7.5 6.5 0 0 1 15 0`,
  pin: "M9 4h6l-.5 6 3.5 4H6l3.5-4zM12 14v7",
  plus: "M12 5v14M5 12h14",
  reply: "M10 5l-7 6.5 7 6.5v-4c5 0 8 1.5 11 5-.7-6-4-9.5-11-10z",
  screen: "M3 5h18v11H3zM8.5 20h7M12 16v4",
  search: `${ring(11, 11, 6.5)}M16 16l4.5 4.5`,
  send: "M12 19V5M6 11l6-6 6 6",
  settings: `M4 7h8M17 7h3M4 17h3M12 17h8${ring(14.5, 7, 2.5)}${ring(9.5, 17, 2.5)}`,
  shield: "M12 3l8 3v6c0 4.5-3 7.5-8 9-5-1.5-8-4.5-8-9V6z",
  smile: `${ring(12, 12, 9)}M8.5 14.5a4.3 4.3 0 0 0 7 0M9 9.5v.5M15 9.5v.5`,
  thread: "M4 5h16v11H10l-6 4zM8 9h8M8 12.5h5",
  trash: "M4 7h16M9.5 7V4h5v3M6.5 7l1 13h9l1-13",
};

/** @typedef {keyof typeof PATHS} IconName */

/** @param {{name: IconName, label?: string}} props Without a label it is decoration. */
export function Icon({ name, label }) {
  const meaning = label ? { role: "img", "aria-label": label } : { "aria-hidden": "true" };
  return html`<svg class="icon" viewBox="0 0 24 24" ...${meaning}><path d=${PATHS[name]} /></svg>`;
}

/**
 * A button, or with `href` a link, that shows only an icon.
 * @param {{icon: IconName, label: string, href?: string, class?: string}} props
 */
export function IconButton({ icon, label, class: extra = "", ...rest }) {
  const [tag, type] = rest.href ? ["a"] : ["button", "button"];
  return html`<${tag} type=${type} class="icon-button ${extra}" aria-label=${label} title=${label} ...${rest}>
    <${Icon} name=${icon} />
  <//>`;
}
