import { ask, Dialog } from "../kit/dialog.js";
import { Action, Field } from "../kit/form.js";
import { show } from "../kit/overlays.js";
import { Section } from "../kit/page.js";
import { copy } from "../kit/toast.js";
import { client } from "../lib/client.js";
import { counted } from "../lib/format.js";
import { useLoad } from "../lib/hooks.js";
import { html } from "../lib/html.js";

const TITLE = "Two-step sign-in";

const anyCode = () =>
  html`<${Field} label="Code" name="code" autocomplete="one-time-code" required autofocus
    hint="From your authenticator app, or a recovery code." />`;

/** @param {{isOn: boolean}} props */
export function SecondFactor({ isOn }) {
  if (isOn) return html`<${Enabled} />`;
  const text = "Ask for a code from an authenticator app as well as your password.";
  return html`<${Section} title=${TITLE} text=${text} action=${html`<${Action} run=${setUp}>Set up<//>`} />`;
}

function Enabled() {
  const left = useLoad(() => client.api.get("me/2fa/recovery-codes"), "codes");
  const renew = () =>
    ask(
      { title: "New recovery codes", text: "The old ones stop working.", fields: anyCode, action: "Make new codes" },
      async (values) => {
        showCodes((await client.api.post("me/2fa/recovery-codes", values)).codes);
        left.reload();
      },
    );
  const turnOff = () =>
    ask({ title: "Turn off two-step sign-in?", fields: anyCode, action: "Turn off", danger: true }, async (values) => {
      await client.api.post("me/2fa/disable", values);
      await client.refreshMe();
    });
  const text = `It is on. ${left.value ? `You have ${counted(left.value.remaining_codes, "recovery code")} left.` : ""}`;
  const action = html`<div class="actions">
    <button type="button" class="button" onClick=${renew}>New recovery codes</button>
    <button type="button" class="button danger" onClick=${turnOff}>Turn off</button>
  </div>`;
  return html`<${Section} title=${TITLE} text=${text} action=${action} />`;
}

async function setUp() {
  const { secret, qr_code } = await client.api.post("me/2fa/setup");
  const fields = () => html`
    <img class="qr" src=${qr_code} alt="QR code" />
    <p class="secret"><span class="hint">Or type this key</span><code>${secret}</code></p>
    <${Field} label="Code" name="code" inputmode="numeric" autocomplete="one-time-code" required autofocus />
  `;
  const text = "Scan this with an authenticator app, and enter the code that it shows.";
  ask({ title: "Set up two-step sign-in", text, fields, action: "Turn on" }, async (values) => {
    showCodes((await client.api.post("me/2fa/enable", values)).codes);
    await client.refreshMe();
  });
}

/** @param {string[]} codes */
function showCodes(codes) {
  show(
    (close) => html`<${Dialog} title="Your recovery codes" close=${close}>
      <p class="muted">Each signs you in once if you lose your app. Keep them safe: they are not shown again.</p>
      <ul class="codes" aria-label="Recovery codes">${codes.map((code) => html`<li><code>${code}</code></li>`)}</ul>
      <div class="actions">
        <${Action} run=${() => copy(codes.join("\n"))}>Copy<//>
        <button type="button" class="button primary" onClick=${close}>Done</button>
      </div>
    <//>`,
  );
}
