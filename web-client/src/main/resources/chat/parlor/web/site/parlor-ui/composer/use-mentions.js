import { useId, useState } from "preact/hooks";
import { UserAvatar } from "../kit/avatar.js";
import { client, myId } from "../lib/client.js";
import { html } from "../lib/html.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Member } from "../../parlor/types.js" */

const MOST = 6;

/**
 * Suggests members while an `@name` is being typed.
 * @param {Chat} chat
 * @param {string} beforeCaret
 * @param {(length: number, text: string) => void} replace Replaces so many characters before the caret.
 */
export function useMentions(chat, beforeCaret, replace) {
  const id = useId();
  const [state, setState] = useState({ text: "", index: 0, dismissed: false });
  const { index, dismissed } = state.text === beforeCaret ? state : { index: 0, dismissed: false };
  const typed = /(?:^|\s)@([\w.-]*)$/.exec(beforeCaret)?.[1].toLowerCase();
  const fits = (/** @type {Member} */ { user_id, username, display_name }) =>
    user_id !== myId() && [username, display_name].some((name) => name.toLowerCase().startsWith(typed ?? ""));
  const members = typed === undefined || dismissed ? [] : chat.members.filter(fits).slice(0, MOST);
  const choose = (/** @type {Member} */ member) => replace(typed?.length ?? 0, `${member.username} `);

  /** Says whether the key was for the list. @param {KeyboardEvent} event */
  const takesKey = ({ key, shiftKey }) => {
    if (!members.length || shiftKey) return false;
    const step = { ArrowDown: 1, ArrowUp: members.length - 1 }[key];
    if (step !== undefined) setState({ text: beforeCaret, index: (index + step) % members.length, dismissed });
    else if (key === "Escape") setState({ text: beforeCaret, index, dismissed: true });
    else if (key === "Enter" || key === "Tab") choose(members[index] ?? members[0]);
    else return false;
    return true;
  };

  const option = (/** @type {Member} */ member, /** @type {number} */ at) =>
    html`<li role="option" id="${id}-${at}" key=${member.user_id} aria-selected=${at === index}
      onMouseDown=${(/** @type {Event} */ event) => event.preventDefault()} onClick=${() => choose(member)}>
      <${UserAvatar} user=${client.people.get(member.user_id)} size="small" />
      <bdi>${member.display_name}</bdi><span class="muted">@${member.username}</span>
    </li>`;
  const isOpen = members.length > 0;
  return {
    takesKey,
    list:
      isOpen && html`<ul class="suggestions" id=${id} role="listbox" aria-label="Members">${members.map(option)}</ul>`,
    inputProps: isOpen ? { "aria-controls": id, "aria-activedescendant": `${id}-${index}` } : {},
  };
}
