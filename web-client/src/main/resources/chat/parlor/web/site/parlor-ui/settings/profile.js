import { UserAvatar } from "../kit/avatar.js";
import { Field, Form } from "../kit/form.js";
import { Section } from "../kit/page.js";
import { PicturePicker } from "../kit/picture-picker.js";
import { toast } from "../kit/toast.js";
import { client } from "../lib/client.js";
import { html } from "../lib/html.js";
import { setTheme, theme } from "../lib/theme.js";

/** @import { OwnUser } from "../../parlor/types.js" */
/** @import { Values } from "../kit/form.js" */

const THEMES = { system: "Same as this device", light: "Light", dark: "Dark" };
const AUDIENCES = { everyone: "Everyone", contacts: "My contacts", nobody: "Nobody" };

/** @param {object} change */
export async function saveMe(change) {
  await client.api.patch("me", change);
  await client.refreshMe();
  toast("Saved");
}

/** @param {{me: OwnUser}} props */
export function Profile({ me }) {
  return html`
    <${Section} title="Your profile" text="How others see you.">
      <${PicturePicker} isSet=${Boolean(me.avatar_url)} save=${(/** @type {string | null} */ avatar_url) => saveMe({ avatar_url })}>
        <${UserAvatar} user=${me} size="large" />
      <//>
      <${Form} action="Save profile" onSubmit=${(/** @type {Values} */ values) => saveMe({ ...values, bio: values.bio || null })}>
        <${Field} label="Display name" name="display_name" defaultValue=${me.display_name} required />
        <${Field} label="Username" name="username" defaultValue=${me.username} autocapitalize="none" required />
        <${Field} label="About you" name="bio" rows=${3} defaultValue=${me.bio ?? ""} />
      <//>
    <//>
    <${Section} title="Appearance">
      <${Field} label="Theme" name="theme" options=${THEMES} defaultValue=${theme()}
        onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => setTheme(event.currentTarget.value)} />
    <//>
  `;
}

/** @param {{me: OwnUser}} props */
export function Privacy({ me }) {
  const field = (/** @type {keyof OwnUser["privacy"]} */ name, /** @type {string} */ label) =>
    html`<${Field} label=${label} name=${name} options=${AUDIENCES} defaultValue=${me.privacy[name]} />`;
  return html`<${Section} title="Privacy" text="Your contacts are the people on your own list. They are not told.">
    <${Form} action="Save privacy" onSubmit=${(/** @type {Values} */ privacy) => saveMe({ privacy })}>
      ${field("direct_messages", "Who can message you")}
      ${field("invites", "Who can invite you to rooms")}
      ${field("last_seen", "Who can see when you are online")}
      ${field("avatar", "Who can see your picture")}
    <//>
  <//>`;
}
