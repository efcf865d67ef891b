import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { client } from "../lib/client.js";
import { useRedraw } from "../lib/hooks.js";
import { Pilot } from "./pilot.js";

/** @import { Chat } from "../../parlor/chat.js" */

/**
 * Ties a pilot to the drawing of its timeline.
 * @param {Chat} chat
 * @param {number} at A message to jump to, or 0.
 */
export function useTimeline(chat, at) {
  const redraw = useRedraw();
  const [pilot] = useState(() => new Pilot(chat, redraw));
  const ref = useRef(/** @type {HTMLElement | null} */ (null));
  const isOpening = useRef(true);
  const isOnline = client.status === "online";
  pilot.beforeDraw();
  useLayoutEffect(() => {
    pilot.viewport.element = ref.current;
    if (at > 0) void pilot.go({ seq: at });
    else if (isOpening.current) void pilot.go(chat.unread.count ? "unread" : "end");
    isOpening.current = false;
  }, [pilot, chat, at]);
  useLayoutEffect(() => pilot.afterDraw());
  useEffect(() => void (isOnline && pilot.retry()), [pilot, isOnline]);
  useEffect(() => {
    const element = /** @type {HTMLElement} */ (ref.current);
    const sizes = new ResizeObserver(() => pilot.afterDraw());
    sizes.observe(element);
    sizes.observe(/** @type {Element} */ (element.firstElementChild));
    document.addEventListener("visibilitychange", redraw);
    return () => {
      sizes.disconnect();
      pilot.stop();
      document.removeEventListener("visibilitychange", redraw);
    };
  }, [pilot, redraw]);
  return { ref, pilot };
}
