package chat.parlor.bootstrap.browser;

import static chat.parlor.bootstrap.browser.Part.any;
import static chat.parlor.bootstrap.browser.Part.button;
import static chat.parlor.bootstrap.browser.Part.conversation;
import static chat.parlor.bootstrap.browser.Part.field;
import static chat.parlor.bootstrap.browser.Part.link;
import static chat.parlor.bootstrap.browser.Part.mark;
import static chat.parlor.bootstrap.browser.Part.named;
import static chat.parlor.bootstrap.browser.Part.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** axe-core on each main screen, in both themes, on a desktop and at a phone's width. */
@BrowserTests
class AccessibilityIT {
  private static final String AXE = Resources.text("/axe.min.js");
  private static final String CHECK = Resources.text("axe.js");

  private final List<String> findings = new ArrayList<>();

  @AfterEach
  void nothingSeriousWasFound() {
    assertThat(findings).isEmpty();
  }

  @Test
  void theScreensBeforeSignIn(Stage stage) {
    var guest = stage.second().afresh().expectError("/auth/login");

    check(guest.signIn("nobody", "wrong"), any("alert"));
    check(guest.go("#/register"), field("Username"));
    check(guest.go("#/forgot-password"), button("Send link"));
  }

  @Test
  void theScreensOfAConversation(Stage stage) {
    String room = stage.room("accessible");
    stage.say("ada", room, "Some `code`, and https://example.com");
    stage.say("bob", room, "A question for @ada");
    stage.say("bob", stage.room("unread"), "For @ada to read later");
    var ada = stage.ada();

    check(ada, mark("1 mention").in(conversation("unread")));
    ada.open("accessible").onMessage("A question", "Add reaction").click(button("👍"));
    ada.sees(button("👍 1 reaction")).onMessage("A question", "Reply").say("An answer");
    check(ada, link("View thread"));
    check(ada.click(link("View thread")), text("1 reply"));
    check(ada.go("#/c/" + room + "/members"), named("list", "Members"));
    check(ada.click(button("Conversation menu")), any("menu"));
    stage.awaitSearchable("ada", "question");
    check(ada.go("#/search?q=question"), named("list", "Hits"));
    check(ada.go("#/discover"), named("list", "Rooms"));
    check(ada.choose(button("New conversation"), "New room"), field("Name"));
  }

  @Test
  void theScreensOfSettingsAndAdministration(Stage stage) {
    var admin = stage.administrator();

    check(admin.go("#/settings/profile"), field("Display name"));
    check(admin.go("#/settings/privacy"), button("Save privacy"));
    check(admin.go("#/settings/logins"), named("list", "Logins"));
    check(admin.go("#/settings/account"), button("Set up"));
    check(admin.go("#/admin/statistics"), any("definition"));
    check(admin.go("#/admin/users"), named("list", "Users"));
  }

  /** Checks the present screen, once a part of it shows that it has loaded. */
  private void check(Browser browser, Part loaded) {
    browser.sees(loaded);
    if (browser.script("return window.axe ? true : null") == null) browser.script(AXE);
    for (var display : Display.values()) {
      browser.emulate(display);
      // A theme changes only colours, so the other rules need not run again.
      for (var finding : (List<?>) browser.script(CHECK, display.scheme.equals("dark"))) {
        findings.add(browser.script("return location.hash") + " on " + display + ": " + finding);
      }
    }
    browser.emulate(Display.DESKTOP);
  }
}
