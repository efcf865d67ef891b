import { client } from "./client.js";

/** @returns {"system" | "light" | "dark"} */
export const theme = () => client.store.get("theme") ?? "system";

/** @param {string} choice */
export function setTheme(choice) {
  client.store.set("theme", choice);
  applyTheme();
}

export function applyTheme() {
  document.documentElement.dataset.theme = theme();
}
