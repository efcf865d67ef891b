import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import { client } from "./client.js";

/** A function that draws the component again. */
export function useRedraw() {
  const [, setCount] = useState(0);
  return useCallback(() => setCount((count) => count + 1), []);
}

/**
 * The value, once it has stood still for a moment.
 * @template T
 * @param {T} value
 */
export function useSettled(value) {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), 200);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

/**
 * Loads something, and again whenever `key` changes. The old value stays until the new one comes.
 * @template T
 * @param {() => Promise<T>} load
 * @param {unknown} key
 */
export function useLoad(load, key) {
  const [state, setState] = useState(/** @type {{value?: T, error?: Error, key?: unknown}} */ ({}));
  const [round, setRound] = useState(0);
  const latest = useRef(load);
  latest.current = load;
  useEffect(() => {
    let wanted = true;
    latest.current().then(
      (value) => wanted && setState({ value, key }),
      (error) => wanted && setState({ error, key }),
    );
    return () => (wanted = false);
  }, [key, round]);
  const reload = useCallback(() => setRound((count) => count + 1), []);
  return { value: state.value, error: state.error, isCurrent: state.key === key, reload };
}

/**
 * A list of the API, read a page at a time.
 * @param {string} path
 * @param {unknown} [version] A change of this reads the list afresh.
 */
export function usePages(path, version) {
  const first = useLoad(() => client.api.page(path), `${path} ${version}`);
  const [further, setFurther] = useState({ after: first.value, pages: first.value ? [first.value] : [] });
  const pages = further.after === first.value ? further.pages : first.value ? [first.value] : [];
  const next = pages.at(-1)?.next;
  const more = async () => {
    if (next) setFurther({ after: first.value, pages: [...pages, await client.api.page(next)] });
  };
  return {
    /** @type {any[] | undefined} */
    items: first.value && pages.flatMap((page) => page.items),
    error: first.error,
    reload: first.reload,
    more: next ? more : null,
  };
}

/** @typedef {ReturnType<typeof usePages>} Pages */

/**
 * A number that rises with each live event that passes the test, and with each reconnection.
 * @param {(frame: import("../../parlor/types.js").Frame) => boolean} test
 */
export function useEventCount(test) {
  const [count, setCount] = useState(0);
  const latest = useRef(test);
  latest.current = test;
  useEffect(() => {
    const rise = () => setCount((before) => before + 1);
    let status = client.status;
    const ends = [
      client.onEvent((frame) => latest.current(frame) && rise()),
      client.subscribe(() => {
        if (status !== client.status && client.status === "online") rise();
        status = client.status;
      }),
    ];
    return () => ends.forEach((end) => end());
  }, []);
  return useSettled(count);
}

/**
 * A ref whose element takes the focus when it appears, so that a keyboard follows the view.
 * @template {HTMLElement} E
 * @param {unknown} [key] A change of this takes the focus again.
 */
export function useFocus(key) {
  const ref = useRef(/** @type {E | null} */ (null));
  useEffect(() => ref.current?.focus({ preventScroll: true }), [key]);
  return ref;
}
