package chat.parlor.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServer.class)
class SearchRoutesTest {
  private final String word;
  private final Client ada;
  private final Client bob;

  SearchRoutesTest(TestServer server) {
    word = "w" + UUID.randomUUID().toString().substring(24);
    ada = server.newUser(word);
    bob = server.newUser();
  }

  @Test
  void oneQueryFindsUsersRoomsAndMessagesAndTheLinkLeadsToMoreMessages() {
    String room = ada.post("/rooms", "name", word, "public", false).text("/id");
    ada.say(room, "older " + word);
    ada.say(room, "newer " + word);

    Answer first =
        ada.get("/search?limit=1&q=%40" + word)
            .is(200)
            .has("/users/0/id", ada.id())
            .has("/rooms/0/id", room)
            .has("/messages/0/content", "newer " + word);
    Answer second = ada.get(first.next().orElseThrow()).has("/messages/0/content", "older " + word);

    assertThat(second.at("/users")).isEmpty();
    assertThat(second.at("/rooms")).isEmpty();
    assertThat(second.next()).isEmpty();
    Answer outsider = bob.get("/search?q=" + word).has("/users/0/id", ada.id());
    assertThat(outsider.at("/rooms")).isEmpty();
    assertThat(outsider.at("/messages")).isEmpty();
  }

  @Test
  void aSearchInOneConversationIsForItsMembers() {
    String room = ada.newRoom();
    ada.say(room, "明天的会议取消了");
    ada.say(ada.newRoom(), "会议");
    String path = "/search?q=" + URLEncoder.encode("会议", UTF_8) + "&conversation_id=";

    assertThat(ada.get(path + room).has("/messages/0/content", "明天的会议取消了").at("/messages"))
        .hasSize(1);
    bob.get(path + room).isRefused(403, "not_member");
    bob.get(path + UUID.randomUUID()).isRefused(404, "conversation_not_found");
  }

  @Test
  void badInputIsNamed() {
    ada.get("/search").faults("q");
    ada.get("/search?q=+").faults("q");
    ada.get("/search?q=" + "x".repeat(201)).faults("q");
    ada.get("/search?q=x&conversation_id=general").faults("conversation_id");
    ada.get("/search?q=x&limit=101").faults("limit");
    ada.get("/search?q=x&cursor=next").faults("cursor");
  }
}
