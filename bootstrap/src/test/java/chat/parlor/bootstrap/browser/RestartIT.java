package chat.parlor.bootstrap.browser;

import static chat.parlor.bootstrap.browser.Part.MESSAGES;
import static chat.parlor.bootstrap.browser.Part.OFFLINE;
import static chat.parlor.bootstrap.browser.Part.button;
import static chat.parlor.bootstrap.browser.Part.mark;
import static chat.parlor.bootstrap.browser.Part.message;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

@BrowserTests
class RestartIT {
  @Test
  void afterACrashBothScreensAgreeAndWhatWasTypedOfflineArrivesOnce(Stage stage) {
    String room = stage.room("outage");
    var ada = stage.ada().open("outage").say("To be edited").say("To be deleted");
    var bob = stage.bob().open("outage").sees(message("To be deleted"));
    ada.sees(mark("Read").in(message("To be deleted")));
    for (var browser : List.of(ada, bob)) browser.expectError("net::ERR_").expectError("WebSocket");

    stage.withServerDown(
        () -> {
          ada.sees(OFFLINE).say("Ada, offline").sees(mark("Pending").in(message("Ada, offline")));
          bob.sees(OFFLINE).say("Bob, offline").sees(mark("Pending").in(message("Bob, offline")));
          bob.setOffline(true);
        });
    // Ada's page comes back by itself. Bob stays away, so as to have something to catch up on.
    ada.sees(mark("Sent").in(message("Ada, offline"))).seesNo(OFFLINE);
    ada.onMessage("To be edited", "Edit").sees(button("Cancel editing")).say("Edited");
    ada.sees(message("Edited")).seesNo(button("Cancel editing"));
    ada.onMessage("To be deleted", "Delete for everyone");
    ada.click(button("Delete")).sees(message("Message deleted"));
    bob.sees(message("To be edited")).setOffline(false).seesNo(OFFLINE).seesNo(mark("Pending"));

    var expected = List.of("Edited", "Message deleted", "Ada, offline", "Bob, offline");
    assertShows(ada, expected);
    assertShows(bob, expected);
    assertShows(bob.reload(), expected);
    assertThat(stage.stored(room)).containsExactly("Edited", "", "Ada, offline", "Bob, offline");
  }

  private static void assertShows(Browser browser, List<String> texts) {
    browser.eventually(
        () ->
            assertThat(browser.all(MESSAGES))
                .zipSatisfy(texts, (row, text) -> assertThat(row.getText()).contains(text)));
  }
}
