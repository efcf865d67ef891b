package chat.parlor.bootstrap.browser;

import static chat.parlor.bootstrap.browser.Part.COMPOSER;
import static chat.parlor.bootstrap.browser.Part.DIALOG;
import static chat.parlor.bootstrap.browser.Part.MAIN;
import static chat.parlor.bootstrap.browser.Part.any;
import static chat.parlor.bootstrap.browser.Part.button;
import static chat.parlor.bootstrap.browser.Part.containing;
import static chat.parlor.bootstrap.browser.Part.conversation;
import static chat.parlor.bootstrap.browser.Part.field;
import static chat.parlor.bootstrap.browser.Part.link;
import static chat.parlor.bootstrap.browser.Part.mark;
import static chat.parlor.bootstrap.browser.Part.message;
import static chat.parlor.bootstrap.browser.Part.named;
import static chat.parlor.bootstrap.browser.Part.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** What one does with a message, as the other sees it. */
@BrowserTests
class MessagesIT {
  @Test
  void aMessageIsEditedReactedToPinnedAndDeleted(Stage stage) {
    stage.say("ada", stage.room("changes"), "Lunch at one");
    var ada = stage.ada().open("changes");
    var bob = stage.bob().open("changes").sees(message("Lunch at one"));
    var lunch = message("Lunch at two");

    ada.onMessage("Lunch at one", "Edit").sees(button("Cancel editing")).say("Lunch at two");
    bob.sees(text("edited").in(lunch)).seesNo(message("Lunch at one"));

    bob.onMessage("Lunch", "Add reaction").click(button("🎉"));
    ada.click(button("🎉 1 reaction").in(lunch));
    bob.sees(button("🎉 2 reactions").in(lunch));

    ada.sees(button("🎉 2 reactions")).onMessage("Lunch", "Pin");
    bob.sees(mark("Pinned").in(lunch)).click(link("Pinned messages"));
    bob.sees(text("Lunch at two").in(named("list", "Pinned messages")));

    ada.onMessage("Lunch", "Delete for everyone").click(button("Delete"));
    bob.sees(message("Message deleted"), text("Nothing is pinned"));
    bob.seesNo(text("Lunch").in(MAIN)).seesNo(conversation("Lunch"));
  }

  @Test
  void aReplyQuotesItsMessageAndStartsAThread(Stage stage) {
    stage.say("ada", stage.room("threads"), "Which day?");
    var ada = stage.ada().open("threads");
    var bob = stage.bob().open("threads");
    var thread = any("article").in(named("log", "Thread messages"));

    bob.onMessage("Which day?", "Reply").sees(button("Cancel reply")).say("Friday");
    ada.sees(containing("link", "Which day?").in(message("Friday"))).click(link("View thread"));
    ada.seesExactly(2, thread).enter(field("Reply in thread"), "Agreed").sees(text("2 replies"));

    bob.sees(message("Agreed")).onMessage("Friday", "Open thread").seesExactly(3, thread);
  }

  @Test
  void aForwardedMessageNamesWhoWroteIt(Stage stage) {
    stage.room("target");
    stage.say("bob", stage.room("source"), "Worth passing on");
    var ada = stage.ada().sees(conversation("target")).open("source");
    var bob = stage.bob().open("target");

    ada.onMessage("Worth passing on", "Forward").click(containing("checkbox", "target"));
    ada.click(button("Forward")).seesNo(DIALOG).open("target");

    ada.sees(text("Forwarded from bob").in(message("Worth passing on")));
    bob.sees(message("Worth passing on"));
  }

  @Test
  void anAttachedImageIsShownToTheOther(Stage stage, @TempDir Path folder) throws IOException {
    Path picture = folder.resolve("square.png");
    ImageIO.write(new BufferedImage(48, 48, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
    stage.room("pictures");
    var ada = stage.ada().open("pictures").sees(button("Attach files"));
    var bob = stage.bob().open("pictures");

    ada.attach(picture).sees(text("square.png").in(named("list", "Files to send"))).say("Look");

    var shown = mark("square.png").in(message("Look"));
    bob.eventually(() -> assertThat(bob.read(shown, "naturalWidth")).isEqualTo("48"));
  }

  @Test
  void enterDoesNotSendWhileAnInputMethodIsComposing(Stage stage) {
    String room = stage.room("composing");
    var ada = stage.ada().open("composing").click(COMPOSER);

    ada.devTools(
        "Input.imeSetComposition", Map.of("text", "にほん", "selectionStart", 3, "selectionEnd", 3));
    ada.devTools(
        "Input.dispatchKeyEvent",
        Map.of("type", "rawKeyDown", "key", "Enter", "windowsVirtualKeyCode", 13));
    ada.devTools("Input.insertText", Map.of("text", "日本"));
    ada.press(COMPOSER, Keys.chord(Keys.SHIFT, Keys.ENTER)).press(COMPOSER, "Japan" + Keys.ENTER);

    ada.eventually(() -> assertThat(stage.stored(room)).containsExactly("日本\nJapan"));
  }
}
