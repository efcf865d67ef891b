import { useLayoutEffect } from "preact/hooks";
import { client } from "./client.js";
import { useRedraw } from "./hooks.js";

/** @import { Chat } from "../../parlor/chat.js" */
/** The fragment `#/name/id/section/item?query`. @typedef {ReturnType<typeof currentRoute>} Route */

export function currentRoute() {
  const [path, query] = location.hash.replace(/^#\/?/, "").split("?");
  // These parts go into the API's paths, and anyone can write a link.
  const [name = "", id = "", section = "", item = ""] = path.split("/").map((part) => part.replace(/[^\w-]/g, ""));
  return { name, id, section, item, query: new URLSearchParams(query) };
}

export function useRoute() {
  const redraw = useRedraw();
  useLayoutEffect(() => {
    addEventListener("hashchange", redraw);
    return () => removeEventListener("hashchange", redraw);
  }, [redraw]);
  return currentRoute();
}

/** @param {string} link Such as `#/settings`. */
export const go = (link) => location.assign(link);

/** Goes there, and leaves the present address out of the history. @param {string} link */
export const redirect = (link) => location.replace(link);

/** @param {string} id @param {string[]} panel */
export const chatLink = (id, ...panel) => ["#/c", id, ...panel].join("/");

/** @param {{conversation_id: string, seq: number}} message */
export const messageLink = (message) => `${chatLink(message.conversation_id)}?at=${message.seq}`;

/** @param {Chat | undefined} chat */
const open = (chat) => chat && go(chatLink(chat.id));

/** Opens a conversation that the list may not have yet. @param {string} id */
export const openChat = async (id) => open(await client.fetchChat(id));

/** @param {string} userId */
export const openDirect = async (userId) => open(await client.directChat(userId));

/** Whoever signs in next starts at the front, and not in this user's conversation. */
export function signOut() {
  redirect("#/");
  return client.signOut();
}
