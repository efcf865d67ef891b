import { useState } from "preact/hooks";
import { ParlorError } from "../../parlor.js";
import { withQuery } from "../../parlor/http.js";
import { Action, Field, Form } from "../kit/form.js";
import { toast } from "../kit/toast.js";
import { client, server } from "../lib/client.js";
import { html } from "../lib/html.js";
import { Frame } from "./frame.js";

/** @import { Values } from "../kit/form.js" */
/** @import { Route } from "../lib/route.js" */
/** @typedef {{email?: string, username?: string, password: string}} Credentials */

/** It leaves the address alone, so the user lands where their link led. @param {{route: Route}} props */
export function SignIn({ route }) {
  const [credentials, setCredentials] = useState(/** @type {Credentials | null} */ (null));
  const [unverified, setUnverified] = useState("");
  if (!server.local_accounts) return html`<${SignedInElsewhere} />`;
  if (credentials) return html`<${SecondFactor} credentials=${credentials} back=${() => setCredentials(null)} />`;

  const submit = async (/** @type {Values} */ { name, password }) => {
    const given = { [name.includes("@") ? "email" : "username"]: name, password };
    try {
      await client.signIn(given);
    } catch (error) {
      const code = error instanceof ParlorError && error.code;
      if (code === "otp_required") return setCredentials(given);
      setUnverified(code === "email_not_verified" ? name : "");
      throw error;
    }
  };
  const invite = route.name === "join" ? route.query.get("token") : null;
  const footer = html`New here? <a href=${withQuery("#/register", { invite })}>Create an account</a>`;
  return html`<${Frame} title="Sign in" footer=${server.open_registration && footer}>
    ${invite && html`<p class="notice">Sign in to accept your invitation.</p>`}
    ${client.endedBy && html`<p class="notice" role="alert">${client.endedBy.message}</p>`}
    <${Form} action="Sign in" onSubmit=${submit}>
      <${Field} label="Email or username" name="name" autocomplete="username" autocapitalize="none" required />
      <${Field} label="Password" name="password" type="password" autocomplete="current-password" required />
    <//>
    ${unverified.includes("@") && html`<${ResendButton} email=${unverified} />`}
    <a class="aside" href="#/forgot-password">Forgot your password?</a>
  <//>`;
}

/** @param {{email: string}} props */
export function ResendButton({ email }) {
  const resend = async () => {
    await client.api.anonymous("POST", "auth/resend-verification", { email });
    toast("A new link is on its way.");
  };
  return html`<${Action} run=${resend}>Send the link again<//>`;
}

/** @param {{credentials: Credentials, back: () => void}} props */
function SecondFactor({ credentials, back }) {
  const [recovery, setRecovery] = useState(false);
  const submit = (/** @type {Values} */ code) => client.signIn({ ...credentials, ...code });
  const field = recovery
    ? { label: "Recovery code", name: "recovery_code", hint: "Each recovery code works once." }
    : { label: "Code", name: "otp_code", inputmode: "numeric", hint: "The six digits in your authenticator app." };
  const footer = html`<button type="button" class="link" onClick=${back}>Back to sign in</button>`;
  return html`<${Frame} title=${recovery ? "Use a recovery code" : "Enter your code"} footer=${footer}>
    <${Form} key=${field.name} action="Verify" onSubmit=${submit}>
      <${Field} autocomplete="one-time-code" autocapitalize="none" required ...${field} />
    <//>
    <button type="button" class="link aside" onClick=${() => setRecovery(!recovery)}>
      ${recovery ? "Use your authenticator app" : "Use a recovery code"}
    </button>
  <//>`;
}

function SignedInElsewhere() {
  return html`<${Frame} title="You are not signed in">
    <p class="muted">This chat has no accounts of its own. Sign in to the application that it belongs to.</p>
    <button type="button" class="button primary" onClick=${() => client.connectAs()}>Try again</button>
  <//>`;
}
