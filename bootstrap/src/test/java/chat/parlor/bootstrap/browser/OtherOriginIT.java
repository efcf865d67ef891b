package chat.parlor.bootstrap.browser;

import static chat.parlor.bootstrap.browser.Part.field;
import static chat.parlor.bootstrap.browser.Part.message;
import static chat.parlor.bootstrap.browser.Part.named;
import static chat.parlor.bootstrap.browser.Part.text;

import org.junit.jupiter.api.Test;

@BrowserTests
class OtherOriginIT {
  @Test
  void parlorJsAloneChatsFromSomeoneElsesPage(Stage stage) {
    String room = stage.room("embedded");
    var ada = stage.ada().open("embedded");
    var query = "/?server=%s&room=%s&username=bob&password=%s";
    var heard = named("list", "Heard");

    var bob =
        stage
            .second()
            .visit(stage.otherSite() + query.formatted(stage.url(), room, Stage.PASSWORD));
    bob.sees(text("online").in(heard));
    ada.say("Can you hear me?");
    bob.sees(text("Can you hear me?").in(heard), text("1 unread").in(heard));
    bob.enter(field("Say"), "From afar");

    ada.sees(message("From afar"));
  }
}
