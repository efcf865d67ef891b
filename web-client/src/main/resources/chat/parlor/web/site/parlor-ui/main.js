import { render } from "preact";
import { App } from "./app.js";
import { start } from "./lib/client.js";
import { html } from "./lib/html.js";
import { applyTheme } from "./lib/theme.js";

applyTheme();
await start();
render(html`<${App} />`, /** @type {HTMLElement} */ (document.getElementById("app")));
