package chat.parlor.bootstrap.browser;

import static chat.parlor.bootstrap.browser.Part.DIALOG;
import static chat.parlor.bootstrap.browser.Part.any;
import static chat.parlor.bootstrap.browser.Part.button;
import static chat.parlor.bootstrap.browser.Part.containing;
import static chat.parlor.bootstrap.browser.Part.field;
import static chat.parlor.bootstrap.browser.Part.heading;
import static chat.parlor.bootstrap.browser.Part.link;
import static chat.parlor.bootstrap.browser.Part.mark;
import static chat.parlor.bootstrap.browser.Part.named;
import static chat.parlor.bootstrap.browser.Part.text;

import chat.parlor.security.TotpCodes;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** Accounts, from registering to being banned. */
@BrowserTests
class AccountScreensIT {
  private static final Part HOME = text("Welcome to Parlor");
  private static final Part MENU = button("Account menu");
  private static final String REFUSED = "/auth/login - Failed to load resource";

  @Test
  void aNewcomerRegistersVerifiesTheirEmailAndResetsTheirPassword(Stage stage) {
    var eve = stage.second().afresh().click(link("Create an account"));
    eve.fill("Display name", "Eve").fill("Username", "eve").fill("Email", "eve@example.com");
    eve.enter(field("Password"), "forgettable").sees(HOME);
    var reminder = text("Open the link that we sent");
    eve.go("#/settings/account").sees(reminder);

    eve.visit(stage.mailedLink("eve", "/#/verify-email")).sees(heading("Your email is verified"));
    eve.go("#/settings/account").sees(button("Change email")).seesNo(reminder);

    eve.choose(MENU, "Sign out").click(link("Forgot your password?"));
    eve.enter(field("Email"), "eve@example.com").sees(text("a link is on its way"));
    eve.visit(stage.mailedLink("eve", "/#/reset-password"));
    eve.enter(field("New password"), "memorable").expectError(REFUSED);
    eve.signIn("eve", "forgettable").sees(any("alert")).signIn("eve", "memorable").sees(HOME);
  }

  @Test
  void aSecondFactorIsSetUpAndThenAskedFor(Stage stage) {
    stage.person("finn");
    var finn = stage.second().afresh().signIn("finn", Stage.PASSWORD).choose(MENU, "Settings");
    finn.click(link("Account")).click(button("Set up")).sees(mark("QR code"));
    String secret = finn.read(any("code"), "textContent").replace(" ", "");
    finn.enter(field("Code"), code(secret, 0));
    String recovery = finn.read(any("code").in(named("list", "Recovery codes")), "textContent");
    finn.click(button("Done")).sees(text("It is on")).expectError(REFUSED);

    finn.choose(MENU, "Sign out").signIn("finn", Stage.PASSWORD);
    // A code works once, so this is the next one.
    finn.enter(field("Code"), code(secret, 1)).sees(HOME);

    finn.choose(MENU, "Sign out").signIn("finn", Stage.PASSWORD);
    finn.click(button("Use a recovery code")).enter(field("Recovery code"), recovery).sees(HOME);
  }

  @Test
  void anAdministratorSeesStatisticsAndBansSomeoneWhoIsThenSignedOut(Stage stage) {
    var gus = stage.signedIn(stage.second(), "gus").click(MENU).sees(named("menuitem", "Settings"));
    gus.seesNo(named("menuitem", "Administration"))
        .expectError("/api/v1/")
        .expectError("WebSocket");
    var admin = stage.administrator().choose(MENU, "Administration");
    var users = admin.read(any("definition").in(named("region", "Users")), "textContent");
    admin.click(link("Users"));
    admin.seesExactly(Integer.parseInt(users), any("listitem").in(named("list", "Users")));

    admin.choose(button("Manage gus"), "Ban").enter(field("Reason"), "Spam");
    admin.sees(text("Banned").in(containing("listitem", "@gus")));
    gus.sees(heading("Sign in")).signIn("gus", Stage.PASSWORD).sees(containing("alert", "banned"));

    admin.choose(button("Manage gus"), "Lift ban").seesNo(DIALOG).seesNo(text("Banned"));
    gus.signIn("gus", Stage.PASSWORD).sees(HOME);
  }

  private static String code(String secret, int periodsAhead) {
    return new TotpCodes("").code(secret, Instant.now().getEpochSecond() / 30 + periodsAhead);
  }
}
