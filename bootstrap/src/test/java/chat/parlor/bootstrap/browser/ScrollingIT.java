package chat.parlor.bootstrap.browser;

import static chat.parlor.bootstrap.browser.Part.LOG;
import static chat.parlor.bootstrap.browser.Part.MESSAGES;
import static chat.parlor.bootstrap.browser.Part.button;
import static chat.parlor.bootstrap.browser.Part.containing;
import static chat.parlor.bootstrap.browser.Part.conversation;
import static chat.parlor.bootstrap.browser.Part.heading;
import static chat.parlor.bootstrap.browser.Part.link;
import static chat.parlor.bootstrap.browser.Part.mark;
import static chat.parlor.bootstrap.browser.Part.message;
import static chat.parlor.bootstrap.browser.Part.named;
import static chat.parlor.bootstrap.browser.Part.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A conversation that is longer than the screen. */
@BrowserTests
class ScrollingIT {
  private static final String ON_SCREEN =
      """
      const [log, rows] = arguments;
      const view = log.getBoundingClientRect();
      return rows.filter((row) => {
        const { top, bottom } = row.getBoundingClientRect();
        return bottom > view.top && top < view.bottom;
      }).map((row) => Number(row.textContent.match(/line (\\d+)\\./)[1]));
      """;
  // In one step, so that the place is noted before the client can load anything.
  private static final String SCROLL_TO_TOP =
      """
      const [log, row] = arguments;
      log.scrollTop = 0;
      return row.getBoundingClientRect().bottom;
      """;
  private static final String PLACE = "return arguments[0].getBoundingClientRect().bottom";

  @Test
  void scrollingFarBackNeverMovesWhatIsBeingRead(Stage stage) {
    fill(stage, stage.person("ada").createRoom("archive"), 220);
    var ada = stage.ada().open("archive").sees(line(220));

    int pages = 0;
    for (; ada.all(line(1)).isEmpty(); pages++) {
      var oldest = ada.one(MESSAGES);
      var before = (Number) ada.script(SCROLL_TO_TOP, ada.one(LOG), oldest);
      ada.eventually(() -> assertThat(ada.one(MESSAGES)).isNotEqualTo(oldest));
      var after = (Number) ada.script(PLACE, oldest);
      assertThat(after.doubleValue()).isCloseTo(before.doubleValue(), within(1.0));
    }

    assertThat(pages).isGreaterThan(1);
    ada.sees(text("This is the beginning")).click(button("Jump to latest"));
    ada.eventually(() -> assertThat(onScreen(ada)).contains(220L));
  }

  @Test
  void onlyWhatWasOnScreenIsMarkedRead(Stage stage) {
    String room = stage.room("backlog");
    var bob = stage.bob();
    fill(stage, room, 45);

    bob.sees(mark("45 unread").in(conversation("backlog"))).open("backlog");
    bob.eventually(() -> assertThat(unread(stage, room)).isLessThan(45));
    stage.say("ada", room, "line 46.");
    bob.sees(line(46));

    var seen = onScreen(bob);
    long last = seen.get(seen.size() - 1);
    assertThat(seen).startsWith(1L).doesNotContain(45L);
    // The last one may be only partly on screen.
    assertThat(46 - unread(stage, room)).isBetween(last - 1, last);
    bob.click(button("Jump to latest"));
    bob.eventually(() -> assertThat(unread(stage, room)).isZero());
  }

  @Test
  void aSearchHitLeadsToItsPlaceFarBack(Stage stage) {
    String room = stage.person("ada").createRoom("haystack");
    stage.say("ada", room, "line 0. The needle");
    fill(stage, room, 80);
    var ada = stage.ada().click(link("Search"));
    stage.awaitSearchable("ada", "needle");

    ada.fill("Search messages, rooms and people", "needl");
    ada.click(containing("link", "The needle").in(named("list", "Hits"))).sees(heading("haystack"));

    ada.eventually(() -> assertThat(onScreen(ada)).contains(0L, 1L).doesNotContain(80L));
  }

  private static void fill(Stage stage, String room, int lines) {
    for (int line = 1; line <= lines; line++) stage.say("ada", room, "line " + line + ".");
  }

  private static Part line(int number) {
    return message("line " + number + ".");
  }

  @SuppressWarnings("unchecked")
  private static List<Long> onScreen(Browser browser) {
    return (List<Long>) browser.script(ON_SCREEN, browser.one(LOG), browser.all(MESSAGES));
  }

  private static long unread(Stage stage, String room) {
    return stage.person("bob").fetch("/conversations/" + room).get("unread_count").asLong();
  }
}
