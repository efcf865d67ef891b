/** @typedef {{kind: "text" | "code" | "block" | "mention" | "link", text: string, href?: string}} Token */

const MARKS = new RegExp(
  [
    "```\\n?(?<block>[^]+?)\\n?```\\n?",
    "`(?<code>[^`\\n]+)`",
    // A direction control ends a link, or it could make one address read as another.
    '(?<link>\\b(?:https?://|mailto:)[^\\s<>"\\p{Cf}，。、「」（）]+)',
    "(?<![\\p{Script=Latin}\\d_])(?<mention>@[\\w.-]*\\w)",
  ].join("|"),
  "giu",
);

/**
 * Splits a message into plain text, code, mentions and links. A link is http, https or mailto.
 * @param {string} content
 * @returns {Token[]}
 */
export function tokenize(content) {
  /** @type {Token[]} */
  const tokens = [];
  let end = 0;
  for (const match of content.matchAll(MARKS)) {
    const token = read(match.groups ?? {});
    if (!token) continue;
    if (match.index > end) tokens.push({ kind: "text", text: content.slice(end, match.index) });
    tokens.push(token);
    end = match.index + (token.kind === "link" ? token.text : match[0]).length;
  }
  if (end < content.length) tokens.push({ kind: "text", text: content.slice(end) });
  return tokens;
}

/** @param {Record<string, string | undefined>} groups @returns {Token | null} */
function read({ block, code, mention, link = "" }) {
  if (block) return { kind: "block", text: block };
  if (code) return { kind: "code", text: code };
  if (mention) return { kind: "mention", text: mention };
  const text = withoutPunctuation(link);
  const url = URL.canParse(text) ? new URL(text) : null;
  return url && /^(https?|mailto):$/.test(url.protocol) ? { kind: "link", text, href: url.href } : null;
}

/** A sentence's full stop, or a bracket that the link did not open, is not part of it. @param {string} link */
function withoutPunctuation(link) {
  let unopened = link.split(")").length - link.split("(").length;
  let end = link.length;
  while (/[.,;:!?'\]]/.test(link[end - 1]) || (link[end - 1] === ")" && unopened-- > 0)) end--;
  return link.slice(0, end);
}
