const AT_END_PX = 24;
const ABOVE_LINE_PX = 48;

/**
 * The scroll position of a timeline. It follows the end while the user is there, and otherwise holds
 * one message still as others come, go or change size. Browsers' own anchoring is turned off, since
 * not all have it and none holds at the very top.
 */
export class Viewport {
  /** @type {HTMLElement | null} */
  element = null;
  /** Whether the view keeps to the end. */
  following = false;
  /** Messages on screen, with where each ended within the content. @type {{node: Element, end: number}[]} */
  #anchors = [];
  /** The position that this class last saw or set. */
  #top = 0;

  get distanceToStart() {
    return this.element?.scrollTop ?? 0;
  }

  get distanceToEnd() {
    const { scrollHeight = 0, scrollTop = 0, clientHeight = 0 } = this.element ?? {};
    return scrollHeight - scrollTop - clientHeight;
  }

  /** The stored messages that are drawn. */
  get rows() {
    return [...(this.element?.querySelectorAll("[data-seq]") ?? [])];
  }

  /** Those that are on screen, in whole or in part. */
  get visible() {
    const box = this.element?.getBoundingClientRect();
    if (!box?.height) return [];
    return this.rows.filter((node) => {
      const { top, bottom } = node.getBoundingClientRect();
      return bottom > box.top && top < box.bottom;
    });
  }

  /** Whether the user can see it: the tab is visible, and no panel or dialog is in the way. */
  get isInSight() {
    if (!this.element || document.hidden || document.querySelector("dialog.dialog[open]")) return false;
    return getComputedStyle(this.element).visibility === "visible";
  }

  /**
   * Takes note of the user's scrolling. Call it at each scroll, and just before the content changes.
   * @param {boolean} endIsLatest Whether the last message shown is the conversation's last.
   */
  observe(endIsLatest) {
    if (!this.element || this.element.scrollTop === this.#top) return;
    const movedUp = this.element.scrollTop < this.#top;
    // Content that grew since a scroll toward the end must not count as the user leaving it.
    this.following = endIsLatest && (this.distanceToEnd < AT_END_PX || (this.following && !movedUp));
    this.#remember();
  }

  /** Call it when the content or the window has changed. */
  restore() {
    const { element } = this;
    if (!element?.clientHeight) return;
    const anchor = this.#anchors.find(({ node }) => node.isConnected);
    if (this.following) element.scrollTop = element.scrollHeight;
    else if (anchor) {
      const shift = this.#endOf(anchor.node) - anchor.end;
      // Setting the position would stop a flick, so it is left alone when nothing has moved.
      if (Math.abs(shift) >= 0.5) element.scrollTop = this.#top + shift;
    }
    this.#remember();
  }

  /** @param {Element} node @param {"start" | "center"} place @param {boolean} endIsLatest */
  reveal(node, place, endIsLatest) {
    if (!this.element) return;
    const { height } = node.getBoundingClientRect();
    const above = place === "start" ? ABOVE_LINE_PX : Math.max(0, (this.element.clientHeight - height) / 2);
    this.element.scrollTop = this.#endOf(node) - height - above;
    this.following = endIsLatest && this.distanceToEnd < AT_END_PX;
    this.#remember();
  }

  #remember() {
    this.#top = this.distanceToStart;
    this.#anchors = this.following ? [] : this.visible.map((node) => ({ node, end: this.#endOf(node) }));
  }

  /** A message's end holds still when it gains or loses its sender's name. @param {Element} node */
  #endOf(node) {
    const content = this.element?.firstElementChild ?? node;
    return node.getBoundingClientRect().bottom - content.getBoundingClientRect().top;
  }
}
