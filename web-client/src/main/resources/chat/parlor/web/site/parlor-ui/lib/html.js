import htm from "htm";
import { Component, h } from "preact";

/** @import { ComponentChildren, VNode } from "preact" */

/** Whatever can be drawn. @typedef {ComponentChildren} View */

export const html = /** @type {(strings: TemplateStringsArray, ...values: unknown[]) => VNode} */ (htm.bind(h));

/** Class names, less the falsy ones. @param {unknown[]} names */
export const classes = (...names) => names.filter(Boolean).join(" ");

/**
 * A component that is drawn again only when one of its props is another object.
 * @template {Record<string, unknown>} P
 * @param {(props: P) => View} draw
 */
export function memo(draw) {
  return class extends Component {
    /** @override @param {P} next */
    shouldComponentUpdate(next) {
      return Object.entries(this.props).some(([name, value]) => next[name] !== value);
    }

    /** @override */
    render() {
      return html`<${draw} ...${this.props} />`;
    }
  };
}
