const DAY_MS = 86_400_000;

/** @param {Intl.DateTimeFormatOptions} options */
function format(options) {
  const formatter = new Intl.DateTimeFormat(undefined, options);
  return (/** @type {string | number} */ time) => formatter.format(new Date(time));
}

export const clock = format({ timeStyle: "short" });
export const dateAndTime = format({ dateStyle: "medium", timeStyle: "short" });
export const date = format({ dateStyle: "medium" });
const weekday = format({ weekday: "short" });
const dayOfMonth = format({ day: "numeric", month: "short" });
const longDay = format({ weekday: "long", day: "numeric", month: "long" });

/** Calendar days between then and now, where the user is. @param {string | number} time */
function daysAgo(time) {
  return Math.round((new Date().setHours(0, 0, 0, 0) - new Date(time).setHours(0, 0, 0, 0)) / DAY_MS);
}

/** @param {string} time */
const isThisYear = (time) => new Date(time).getFullYear() === new Date().getFullYear();

/** As short as will tell it apart in a list. @param {string} time */
export function brief(time) {
  const days = daysAgo(time);
  if (days <= 0) return clock(time);
  if (days < 7) return weekday(time);
  return isThisYear(time) ? dayOfMonth(time) : date(time);
}

/** @param {string} time */
export function day(time) {
  return ["Today", "Yesterday"][daysAgo(time)] ?? (isThisYear(time) ? longDay(time) : date(time));
}

/** @param {{online?: boolean, last_seen?: string | null} | undefined} user */
export function presence(user) {
  if (user?.online) return "Online";
  if (!user?.last_seen) return "Offline";
  const when = ["today", "yesterday"][daysAgo(user.last_seen)];
  return `Last seen ${when ? `${when} at ${clock(user.last_seen)}` : date(user.last_seen)}`;
}

/** @param {number} bytes */
export function fileSize(bytes) {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** @param {number} count @param {string} one @param {string} [many] */
export const counted = (count, one, many = `${one}s`) => `${count.toLocaleString()} ${count === 1 ? one : many}`;

/** Users' text for the middle of a plain sentence, where its direction must not spill. @param {string} text */
export const isolate = (text) => `\u2068${text.replace(/[\u202a-\u202e\u2066-\u2069]/g, "")}\u2069`;

/** @param {string} word */
export const capitalized = (word) => word.charAt(0).toUpperCase() + word.slice(1);
