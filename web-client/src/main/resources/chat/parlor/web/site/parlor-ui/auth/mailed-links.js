import { useState } from "preact/hooks";
import { Field, Form } from "../kit/form.js";
import { Waiting } from "../kit/list.js";
import { toast } from "../kit/toast.js";
import { client } from "../lib/client.js";
import { useLoad } from "../lib/hooks.js";
import { html } from "../lib/html.js";
import { redirect } from "../lib/route.js";
import { Frame, NewPassword } from "./frame.js";

/** @import { Values } from "../kit/form.js" */

const back = () => html`<a href="#/">${client.status === "signed-out" ? "Back to sign in" : "Back to Parlor"}</a>`;

/** Asks for an address to mail a link to. @param {{path: string, action: string}} props */
function MailForm({ path, action }) {
  const [sent, setSent] = useState(false);
  const submit = async (/** @type {Values} */ values) => {
    await client.api.anonymous("POST", path, values);
    setSent(true);
  };
  if (sent) return html`<p class="notice" role="status">If an account has that address, a link is on its way.</p>`;
  return html`<${Form} action=${action} onSubmit=${submit}>
    <${Field} label="Email" name="email" type="email" autocomplete="email" required />
  <//>`;
}

export function ForgotPassword() {
  return html`<${Frame} title="Reset your password" footer=${back()}>
    <p class="muted">We will mail you a link with which to choose a new one.</p>
    <${MailForm} path="auth/forgot-password" action="Send link" />
  <//>`;
}

/** @param {{token: string}} props */
export function ResetPassword({ token }) {
  const submit = async (/** @type {Values} */ { new_password }) => {
    await client.api.anonymous("POST", "auth/reset-password", { token, new_password });
    toast("Your password is changed. Sign in with the new one.");
    redirect("#/");
  };
  return html`<${Frame} title="Choose a new password" footer=${back()}>
    <${Form} action="Change password" onSubmit=${submit}>
      <${NewPassword} label="New password" name="new_password" />
    <//>
  <//>`;
}

/** @param {{token: string}} props */
export function VerifyEmail({ token }) {
  const { isCurrent, error } = useLoad(async () => {
    await client.api.anonymous("POST", "auth/verify-email", { token });
    if (client.me) await client.refreshMe();
  }, token);
  if (!isCurrent) return html`<${Frame} title="Verifying your email"><${Waiting} /><//>`;
  if (error) {
    return html`<${Frame} title="That link did not work" footer=${back()}>
      <p class="notice error" role="alert">${error.message}</p>
      <${MailForm} path="auth/resend-verification" action="Send a new link" />
    <//>`;
  }
  return html`<${Frame} title="Your email is verified"><a class="button primary" href="#/">Continue</a><//>`;
}
