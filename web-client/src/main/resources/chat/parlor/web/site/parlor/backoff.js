const FIRST_MS = 500;
const LONGEST_MS = 15_000;

/**
 * How long to wait before trying again. The wait doubles with each failure, and is random so that
 * the clients of a restarted server do not all return at once.
 * @param {number} failures How many there were in a row, before this one.
 * @param {number} [atLeast] The server's `Retry-After`, in milliseconds.
 */
export function backoff(failures, atLeast = 0) {
  const ceiling = Math.min(LONGEST_MS, FIRST_MS * 2 ** failures);
  return atLeast + ceiling * (0.5 + Math.random() / 2);
}
