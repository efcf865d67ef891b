import { useEffect } from "preact/hooks";
import { ForgotPassword, ResetPassword, VerifyEmail } from "./auth/mailed-links.js";
import { Register } from "./auth/register.js";
import { SignIn } from "./auth/sign-in.js";
import { Announcements } from "./kit/toast.js";
import { closeOverlays, useOverlays } from "./kit/overlays.js";
import { client } from "./lib/client.js";
import { useRedraw } from "./lib/hooks.js";
import { html } from "./lib/html.js";
import { useRoute } from "./lib/route.js";
import { Shell } from "./shell/shell.js";

/** @import { Route } from "./lib/route.js" */

/** The root. It is drawn again at each change in the client, so no other component subscribes. */
export function App() {
  const redraw = useRedraw();
  const route = useRoute();
  const overlays = useOverlays();
  const signedIn = client.status !== "signed-out";
  useEffect(() => {
    redraw();
    return client.subscribe(redraw);
  }, [redraw]);
  useEffect(() => void (signedIn || closeOverlays()), [signedIn]);
  return html`${screen(route, signedIn)}${overlays}<${Announcements} />`;
}

/** @param {Route} route @param {boolean} signedIn */
function screen(route, signedIn) {
  const token = route.query.get("token") ?? "";
  if (route.name === "verify-email") return html`<${VerifyEmail} key=${token} token=${token} />`;
  if (route.name === "reset-password") return html`<${ResetPassword} token=${token} />`;
  if (signedIn) return html`<${Shell} route=${route} />`;
  if (route.name === "register") return html`<${Register} />`;
  if (route.name === "forgot-password") return html`<${ForgotPassword} />`;
  return html`<${SignIn} route=${route} />`;
}
