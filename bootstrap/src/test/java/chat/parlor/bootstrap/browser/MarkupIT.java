package chat.parlor.bootstrap.browser;

import static chat.parlor.bootstrap.browser.Part.COMPOSER;
import static chat.parlor.bootstrap.browser.Part.DIALOG;
import static chat.parlor.bootstrap.browser.Part.LOG;
import static chat.parlor.bootstrap.browser.Part.MAIN;
import static chat.parlor.bootstrap.browser.Part.any;
import static chat.parlor.bootstrap.browser.Part.button;
import static chat.parlor.bootstrap.browser.Part.containing;
import static chat.parlor.bootstrap.browser.Part.conversation;
import static chat.parlor.bootstrap.browser.Part.link;
import static chat.parlor.bootstrap.browser.Part.mark;
import static chat.parlor.bootstrap.browser.Part.message;
import static chat.parlor.bootstrap.browser.Part.named;
import static chat.parlor.bootstrap.browser.Part.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Users' text stays text. */
@BrowserTests
class MarkupIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)><u>\"'&amp;";
  private static final String NAME = "N " + MARKUP;
  private static final String BIO = "B " + MARKUP;
  private static final String ROOM = "R " + MARKUP;
  private static final String ABOUT = "D " + MARKUP + " javascript:alert(1)";
  private static final String NOTE = "I " + MARKUP;
  private static final String FILE = "F <u onclick=alert(1)>&amp;.txt";
  private static final String SAID = "marked " + MARKUP + " <script>alert(1)</script>";
  private static final String LINKS =
      "javascript:alert(1) [a](javascript:alert(1)) data:text/html,a https://example.com/a mailto:a@example.com";
  private static final String DROP =
      """
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["text"], arguments[1], { type: "text/plain" }));
      arguments[0].dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      """;
  private static final String INJECTED =
      """
      const found = document.body.querySelectorAll("u, script, [onerror], [href^=javascript], [href^=data]");
      return [...found].map((element) => element.outerHTML);
      """;

  @Test
  void markupInEveryNameAndMessageIsShownAsItWasTyped(Stage stage) {
    var hal = stage.signedIn(stage.second(), "hal").go("#/settings/profile");
    hal.fill("Display name", NAME).fill("About you", BIO).click(button("Save profile"));
    hal.sees(text(NAME).in(named("navigation", "Conversations")));
    var api = stage.person("hal").api();
    var made = api.post("/rooms", Map.of("name", ROOM, "description", ABOUT)).expect(201);
    String room = made.get("id").asText();
    var invitation = Map.of("user_id", stage.person("ada").id(), "message", NOTE);
    api.post("/rooms/" + room + "/invitations", invitation).expect(201);
    stage.say("hal", room, SAID);
    stage.say("hal", room, LINKS);
    hal.open(ROOM).sees(message(LINKS));
    hal.onMessage(SAID, "Pin").sees(mark("Pinned")).onMessage(SAID, "Reply");
    hal.script(DROP, hal.one(COMPOSER), FILE);
    assertText(hal, MAIN, FILE).say("A reply").sees(mark("Sent").in(message("A reply")));

    var ada = stage.ada();
    assertText(ada.go("#/discover"), named("list", "Rooms"), ROOM, ABOUT);
    assertText(ada.go("#/invitations"), named("list", "Invitations"), ROOM, NAME, NOTE);
    assertText(ada.click(button("Accept")), LOG, ROOM, ABOUT, NAME, SAID, LINKS);
    assertText(ada, message("A reply"), NAME, SAID, FILE);
    assertText(ada, conversation(ROOM), NAME);
    assertThat(ada.title()).contains(ROOM);
    assertThat(ada.all(any("link").in(message(LINKS))))
        .extracting(link -> link.getDomProperty("href"))
        .containsExactly("https://example.com/a", "mailto:a@example.com");
    assertText(ada.click(link("Details")), any("complementary"), ROOM, ABOUT);
    assertText(ada.click(link("Pins")), named("list", "Pinned messages"), NAME, SAID);
    assertText(ada.click(link("Files")), named("list", "Files"), FILE);
    assertText(ada.click(link("Members")), named("list", "Members"), NAME);
    assertText(ada.click(containing("button", NAME).in(any("listitem"))), DIALOG, NAME, BIO);
    stage.awaitSearchable("ada", "marked");
    assertText(ada.go("#/search?q=marked"), named("list", "Hits"), ROOM, NAME, SAID);
    assertText(stage.administrator().go("#/admin/users"), named("list", "Users"), NAME);
  }

  /** Every other test relies on the second half of this. */
  @Test
  void thePolicyRefusesMarkupFromAScriptAndAViolationIsNoticed(Stage stage) {
    var ada = stage.ada();

    ada.script("try { document.body.innerHTML = '<u>gone</u>'; } catch {}");

    ada.sees(MAIN)
        .eventually(() -> assertThat(ada.takeErrors()).anyMatch(e -> e.contains("Trusted")));
  }

  private static Browser assertText(Browser browser, Part place, String... texts) {
    for (String text : texts) browser.sees(text(text).in(place));
    assertThat((List<?>) browser.script(INJECTED)).isEmpty();
    return browser;
  }
}
