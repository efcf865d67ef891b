import { Popup } from "../kit/menu.js";
import { show } from "../kit/overlays.js";
import { attempt } from "../kit/toast.js";
import { html } from "../lib/html.js";
import { moveFocus } from "../lib/keys.js";

const COLUMNS = 8;
const EMOJI = `
  👍 ❤️ 😂 🎉 🙏 👀 🔥 ✅
  😀 😊 😍 😎 🤔 😅 😉 🥳
  😮 😢 😭 😡 😴 🤯 🙃 😬
  👎 👏 🙌 👋 🤝 💪 👌 🤞
  💯 ⭐ ✨ 🚀 💡 📌 ❓ ❌
  ☕ 🍕 🎂 🌱 ☀️ 🐛 🏆 🎯`
  .trim()
  .split(/\s+/);

/** @param {DOMRect} anchor @param {(emoji: string) => unknown} run */
export function pickEmoji(anchor, run) {
  show((close) => {
    const choose = (/** @type {string} */ emoji) => {
      close();
      void attempt(() => run(emoji));
    };
    const onKeyDown = (/** @type {KeyboardEvent} */ event) => moveFocus(event, "button", { columns: COLUMNS });
    return html`<${Popup} anchor=${anchor} label="Choose an emoji" close=${close}>
      <div class="emoji-grid" onKeyDown=${onKeyDown}>
        ${EMOJI.map((emoji) => html`<button type="button" onClick=${() => choose(emoji)}>${emoji}</button>`)}
      </div>
    <//>`;
  });
}
