package chat.parlor.bootstrap.browser;

import static chat.parlor.bootstrap.browser.Part.COMPOSER;
import static chat.parlor.bootstrap.browser.Part.DIALOG;
import static chat.parlor.bootstrap.browser.Part.LOG;
import static chat.parlor.bootstrap.browser.Part.MAIN;
import static chat.parlor.bootstrap.browser.Part.OFFLINE;
import static chat.parlor.bootstrap.browser.Part.any;
import static chat.parlor.bootstrap.browser.Part.button;
import static chat.parlor.bootstrap.browser.Part.containing;
import static chat.parlor.bootstrap.browser.Part.conversation;
import static chat.parlor.bootstrap.browser.Part.field;
import static chat.parlor.bootstrap.browser.Part.heading;
import static chat.parlor.bootstrap.browser.Part.link;
import static chat.parlor.bootstrap.browser.Part.mark;
import static chat.parlor.bootstrap.browser.Part.message;
import static chat.parlor.bootstrap.browser.Part.named;
import static chat.parlor.bootstrap.browser.Part.text;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Meeting, and knowing what the other has seen. */
@BrowserTests
class ConversationsIT {
  private static final Part NEW = button("New conversation");

  @Test
  void oneMakesARoomAndTheOtherFindsAndJoinsIt(Stage stage) {
    var ada = stage.ada().choose(NEW, "New room").enter(field("Name"), "lounge");
    ada.sees(heading("lounge")).say("Anyone here?").sees(mark("Sent").in(message("Anyone here?")));

    var bob = stage.bob().click(link("Browse rooms")).fill("Search rooms and channels", "loun");
    bob.seesExactly(1, any("listitem").in(named("list", "Rooms"))).click(button("Join lounge"));
    bob.sees(message("Anyone here?")).say("I am");

    ada.sees(message("I am"), text("2 members").in(MAIN));
    bob.choose(button("Conversation menu"), "Leave room").click(button("Leave"));
    bob.seesNo(DIALOG).seesNo(conversation("lounge"));
    ada.sees(text("1 member").in(MAIN));
  }

  @Test
  void aDirectMessageIsPendingThenSentThenDeliveredThenRead(Stage stage) {
    stage.person("cleo");
    var ada = stage.ada().choose(NEW, "New direct message").fill("Search people", "cleo");
    var people = any("button").in(named("list", "People"));
    ada.seesExactly(1, people).click(people).sees(heading("cleo"), text("This is the beginning"));
    var hello = message("Hello");

    ada.setOffline(true).sees(OFFLINE).say("Hello").sees(mark("Pending").in(hello));
    ada.setOffline(false).sees(mark("Sent").in(hello));
    var cleo = stage.signedIn(stage.second(), "cleo");
    ada.sees(mark("Delivered").in(hello), mark("Online").in(MAIN));
    cleo.open("ada").sees(hello);
    ada.sees(mark("Read").in(hello));

    cleo.fill(COMPOSER, "Hi");
    ada.sees(text("cleo is typing").in(MAIN));
    cleo.press(COMPOSER, Keys.ENTER);
    ada.sees(message("Hi")).seesNo(text("is typing"));
  }

  @Test
  void unreadMessagesAndMentionsShowInTheListAndTheTitleUntilTheyAreRead(Stage stage) {
    String room = stage.person("ada").createRoom("badges");
    stage.person("dora").join(room);
    var dora = stage.signedIn(stage.second(), "dora");
    var ada = stage.ada().open("badges");
    var row = conversation("badges");

    ada.say("First");
    dora.sees(mark("1 unread").in(row), text("First").in(row)).seesNo(mark("1 mention"));
    ada.say("Over to @dora now");
    dora.sees(mark("2 unread").in(row), mark("1 mention").in(row));
    assertThat(dora.title()).isEqualTo("(2) Parlor");

    dora.open("badges").sees(text("New messages").in(LOG));
    dora.seesNo(containing("img", "unread")).seesNo(mark("1 mention"));
    assertThat(dora.title()).contains("badges").doesNotContain("(");
  }

  @Test
  void anInviteLinkLeadsThroughSignInToAPrivateRoom(Stage stage) {
    stage.person("bob");
    var ada = stage.ada().choose(NEW, "New room").fill("Name", "hideout");
    ada.click(containing("checkbox", "Private")).click(button("Create room"));
    ada.click(link("Invite people")).click(button("New link")).click(button("Create link"));
    String link = ada.read(field("Invite link"), "value");

    var bob = stage.second().afresh().visit(link).sees(text("Sign in to accept"));
    bob.signIn("bob", Stage.PASSWORD).click(button("Join")).sees(heading("hideout")).say("I am in");

    ada.sees(message("I am in"), text("1 use"));
  }
}
