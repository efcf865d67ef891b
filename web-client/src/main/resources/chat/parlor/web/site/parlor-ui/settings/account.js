import { NewPassword } from "../auth/frame.js";
import { ResendButton } from "../auth/sign-in.js";
import { ask } from "../kit/dialog.js";
import { Field } from "../kit/form.js";
import { Section } from "../kit/page.js";
import { toast } from "../kit/toast.js";
import { client } from "../lib/client.js";
import { html } from "../lib/html.js";
import { signOut } from "../lib/route.js";
import { saveMe } from "./profile.js";
import { SecondFactor } from "./second-factor.js";

/** @import { OwnUser } from "../../parlor/types.js" */

/** @param {{name: string}} props */
const CurrentPassword = (props) =>
  html`<${Field} label="Current password" type="password" autocomplete="current-password" required ...${props} />`;

/** @param {{me: OwnUser}} props */
export function Account({ me }) {
  const button = (/** @type {string} */ text, /** @type {() => void} */ run, style = "") =>
    html`<button type="button" class="button ${style}" onClick=${run}>${text}</button>`;
  const unverified = me.pending_email ?? (me.email_verified ? null : me.email);
  return html`
    <${Section} title="Email" text=${me.email} action=${button("Change email", changeEmail)}>
      ${
        unverified &&
        html`<div class="notice with-action">
        <span>Open the link that we sent to <bdi>${unverified}</bdi> to verify it.</span>
        ${!me.pending_email && html`<${ResendButton} email=${unverified} />`}
      </div>`
      }
    <//>
    <${Section} title="Password" text="Changing it signs out your other devices."
      action=${button("Change password", changePassword)} />
    <${SecondFactor} isOn=${me.twofa_enabled} />
    <${Section} title="Delete your account" text="Erases your profile, your messages and your files."
      action=${button("Delete account", deleteAccount, "danger")} />
  `;
}

function changeEmail() {
  const fields = () => html`
    <${Field} label="New email" name="email" type="email" autocomplete="email" required autofocus />
    <${CurrentPassword} name="current_password" />
  `;
  ask({ title: "Change email", fields, action: "Change email" }, saveMe);
}

function changePassword() {
  const fields = () => html`
    <${CurrentPassword} name="current_password" autofocus />
    <${NewPassword} label="New password" name="new_password" />
  `;
  ask({ title: "Change password", fields, action: "Change password" }, async (values) => {
    await client.api.put("me/password", values);
    toast("Your password is changed.");
  });
}

function deleteAccount() {
  const text = "This cannot be undone. Rooms that you own pass to another member.";
  const fields = () => html`<${CurrentPassword} name="password" autofocus />`;
  ask({ title: "Delete your account?", text, fields, action: "Delete account", danger: true }, async (values) => {
    await client.api.delete("me", values);
    await signOut();
  });
}
