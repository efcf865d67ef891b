import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon, IconButton } from "../kit/icon.js";
import { anchorOf } from "../kit/menu.js";
import { attempt, toast } from "../kit/toast.js";
import { client, myId } from "../lib/client.js";
import { html } from "../lib/html.js";
import { isComposing, isTouch } from "../lib/keys.js";
import { nameFor, previewOf } from "../lib/names.js";
import { pickEmoji } from "../message/emoji.js";
import { Tray } from "./tray.js";
import { useMentions } from "./use-mentions.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** @import { Message } from "../../parlor/types.js" */
/** @import { useUploads } from "./use-uploads.js" */
/** What the next Enter does, if not a plain send. @typedef {{kind: "reply" | "edit", message: Message}} Intent */
/** @typedef {(intent: Intent | null) => void} OnIntent */

/**
 * @typedef {object} Props
 * @property {Chat} chat
 * @property {Intent | null} intent
 * @property {OnIntent} onIntent
 * @property {ReturnType<typeof useUploads>} uploads
 * @property {() => void} [onSent]
 * @property {string} [threadId] The message that a plain send replies to.
 */

const LONGEST = 5_000;
const LEFT_WHILE_UPLOADING = "Your message was not sent: you left while its files were uploading.";

/** @param {Props} props */
export function Composer(props) {
  const { chat, intent, onIntent, uploads, threadId } = props;
  const editing = intent?.kind === "edit" ? intent.message : null;
  const [text, setText] = useDraft(`user/draft/${myId()}/${threadId ?? chat.id}`, editing);
  const { input, caret, trackCaret, replace } = useInput(text, setText, intent);
  const mentions = useMentions(chat, text.slice(0, caret), replace);
  const { submit, isWaiting } = useSubmit(props, text, setText);
  const picker = useRef(/** @type {HTMLInputElement | null} */ (null));
  const left = LONGEST - [...text].length;

  const onKeyDown = (/** @type {KeyboardEvent} */ event) => {
    if (isComposing(event) || event.altKey) return;
    if (mentions.takesKey(event)) event.stopPropagation();
    else if (event.key === "Enter" && !event.shiftKey) submit();
    else if (event.key === "Escape" && intent) onIntent(null);
    else if (event.key === "ArrowUp" && !text && !threadId) editLast(chat, onIntent);
    else return;
    event.preventDefault();
  };
  const onInput = (/** @type {{currentTarget: HTMLTextAreaElement}} */ { currentTarget }) => {
    setText(currentTarget.value);
    trackCaret();
    if (currentTarget.value && !editing) client.typing(chat.id);
  };
  const onPaste = (/** @type {ClipboardEvent} */ event) => {
    const files = [...(event.clipboardData?.files ?? [])];
    // A word processor copies a picture of the text beside the text.
    if (!files.length || editing || event.clipboardData?.types.includes("text/rtf")) return;
    event.preventDefault();
    uploads.add(files);
  };
  const onPick = (/** @type {{currentTarget: HTMLInputElement}} */ { currentTarget }) => {
    uploads.add([...(currentTarget.files ?? [])]);
    currentTarget.value = "";
    input.current?.focus();
  };
  const label = threadId ? "Reply in thread" : "Message";

  return html`<div class="composer"><div class="composer-box">
    ${mentions.list}
    ${intent && html`<${IntentBar} chat=${chat} intent=${intent} cancel=${() => onIntent(null)} />`}
    ${!editing && html`<${Tray} uploads=${uploads} />`}
    <div class="composer-line">
      <input type="file" multiple hidden ref=${picker} onChange=${onPick} />
      <${IconButton} icon="attach" label="Attach files" disabled=${Boolean(editing)} onClick=${() => picker.current?.click()} />
      <textarea ref=${input} rows="1" dir="auto" enterkeyhint="send" aria-label=${label} placeholder=${label}
        value=${text} onKeyUp=${trackCaret} onClick=${trackCaret} ...${{ onInput, onKeyDown, onPaste }}
        ...${mentions.inputProps} />
      ${left < 200 && html`<span class=${left < 0 ? "count error" : "count"}>${left}</span>`}
      <${IconButton} class="wide-only" icon="smile" label="Insert emoji"
        onClick=${(/** @type {Event} */ event) => pickEmoji(anchorOf(event), (emoji) => replace(0, emoji))} />
      <${IconButton} class="send" icon=${isWaiting ? "clock" : editing ? "check" : "send"} label=${editing ? "Save" : "Send"}
        aria-disabled=${!text.trim() && !uploads.items.length && !editing} onClick=${submit}
        onMouseDown=${(/** @type {Event} */ event) => event.preventDefault()} />
    </div>
  </div></div>`;
}

/** @param {{chat: Chat, intent: Intent, cancel: () => void}} props */
function IntentBar({ chat, intent, cancel }) {
  const message = chat.history?.get(intent.message.id) ?? intent.message;
  const isEdit = intent.kind === "edit";
  return html`<div class="intent">
    <${Icon} name=${intent.kind} />
    <span class="row-text">
      <b>${isEdit ? "Editing" : html`Replying to <bdi>${nameFor(message.sender_id)}</bdi>`}</b>
      <span class="row-detail"><bdi>${previewOf(message)}</bdi></span>
    </span>
    <${IconButton} icon="close" label=${isEdit ? "Cancel editing" : "Cancel reply"} onClick=${cancel} />
  </div>`;
}

/** @param {Chat} chat @param {OnIntent} onIntent */
function editLast(chat, onIntent) {
  const message = chat.history?.messages.findLast((m) => m.sender_id === myId() && !m.deleted_at);
  if (message) onIntent({ kind: "edit", message });
}

/**
 * The text in the box. A draft outlives a reload, and waits while a message is edited.
 * @param {string} key @param {Message | null} editing
 * @returns {[string, (text: string) => void]}
 */
function useDraft(key, editing) {
  const [draft, setDraft] = useState(() => String(client.store.get(key) ?? ""));
  const [edit, setEdit] = useState({ of: editing, text: "" });
  useEffect(() => void (editing || setEdit({ of: null, text: "" })), [editing]);
  if (editing) return [edit.of === editing ? edit.text : editing.content, (text) => setEdit({ of: editing, text })];
  const keep = (/** @type {string} */ text) => {
    setDraft(text);
    if (text) client.store.set(key, text);
    else client.store.delete(key);
  };
  return [draft, keep];
}

/** The text area's focus, height and caret. @param {string} text @param {(text: string) => void} setText @param {Intent | null} intent */
function useInput(text, setText, intent) {
  const input = useRef(/** @type {HTMLTextAreaElement | null} */ (null));
  const [caret, setCaret] = useState(0);
  const trackCaret = () => setCaret(input.current?.selectionStart ?? 0);
  // On a phone the keyboard would cover what the user came to read.
  useLayoutEffect(() => void ((intent || !isTouch()) && input.current?.focus()), [intent]);
  useLayoutEffect(() => {
    const box = /** @type {HTMLTextAreaElement} */ (input.current);
    if (CSS.supports("field-sizing", "content")) return;
    box.style.height = "auto";
    box.style.height = `${box.scrollHeight}px`;
  }, [text]);
  const replace = (/** @type {number} */ length, /** @type {string} */ addition) => {
    const box = /** @type {HTMLTextAreaElement} */ (input.current);
    box.setRangeText(addition, box.selectionStart - length, box.selectionEnd, "end");
    box.focus();
    setText(box.value);
    trackCaret();
  };
  return { input, caret, trackCaret, replace };
}

/** Sends or saves. A send waits for its files. @param {Props} props @param {string} text @param {(text: string) => void} setText */
function useSubmit({ chat, intent, onIntent, uploads, onSent, threadId }, text, setText) {
  const [isWaiting, setWaiting] = useState(false);
  const isUploading = uploads.items.some(({ done, error }) => !done && !error);
  const submit = () => {
    const content = text.trim();
    if ([...content].length > LONGEST)
      return toast(`A message has at most ${LONGEST.toLocaleString()} characters.`, "error");
    if (intent?.kind === "edit") return void attempt(() => save(intent.message, content).then(() => onIntent(null)));
    setWaiting(isUploading);
    if (isUploading || (!content && !uploads.items.length)) return;
    if (uploads.items.some(({ error }) => error))
      return toast("Remove the files that failed, or try them again.", "error");
    const attachments = uploads.items.flatMap(({ done }) => done ?? []);
    client.send(chat.id, { content, attachments, reply_to_id: intent?.message.id ?? threadId });
    setText("");
    uploads.clear();
    onIntent(null);
    onSent?.();
  };
  useEffect(() => void (isWaiting && !isUploading && intent?.kind !== "edit" && submit()));
  const stillWaits = useRef(false);
  stillWaits.current = isWaiting;
  useEffect(() => () => void (stillWaits.current && toast(LEFT_WHILE_UPLOADING, "error")), []);
  return { submit, isWaiting };
}

/** @param {Message} message @param {string} content */
async function save(message, content) {
  if (content !== message.content) await client.api.patch(`messages/${message.id}`, { content });
}
