import { useState } from "preact/hooks";
import { ParlorError } from "../../parlor.js";
import { withQuery } from "../../parlor/http.js";
import { Field, Form } from "../kit/form.js";
import { client, server } from "../lib/client.js";
import { html } from "../lib/html.js";
import { currentRoute, redirect } from "../lib/route.js";
import { Frame, NewPassword } from "./frame.js";
import { ResendButton } from "./sign-in.js";

/** @import { Values } from "../kit/form.js" */

export function Register() {
  const [unverified, setUnverified] = useState("");
  const token = currentRoute().query.get("invite");
  const onward = token ? withQuery("#/join", { token }) : "#/";
  const footer = html`Have an account? <a href=${onward}>Sign in</a>`;

  const submit = async (/** @type {Values} */ values) => {
    await client.api.anonymous("POST", "auth/register", { ...values, display_name: values.display_name || null });
    try {
      await client.signIn({ email: values.email, password: values.password });
      redirect(onward);
    } catch (error) {
      if (!(error instanceof ParlorError && error.code === "email_not_verified")) throw error;
      setUnverified(values.email);
    }
  };

  if (!server.open_registration) {
    return html`<${Frame} title="Registration is closed" footer=${footer}>
      <p class="muted">Ask an administrator of this server for an account.</p>
    <//>`;
  }
  if (unverified) {
    return html`<${Frame} title="Check your email" footer=${footer}>
      <p class="muted">Open the link that we sent to <bdi>${unverified}</bdi>, and then sign in.</p>
      <${ResendButton} email=${unverified} />
    <//>`;
  }
  return html`<${Frame} title="Create an account" footer=${footer}>
    <${Form} action="Create account" onSubmit=${submit}>
      <${Field} label="Display name" name="display_name" autocomplete="name" />
      <${Field} label="Username" name="username" autocomplete="username" autocapitalize="none" required
        hint="Others mention you by it. No spaces." />
      <${Field} label="Email" name="email" type="email" autocomplete="email" required />
      <${NewPassword} label="Password" name="password" />
    <//>
  <//>`;
}
