package chat.parlor.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedServer.class)
class ReactionAndPinTest {
  private final TestServer server;
  private final Client ada;
  private final Client bob;
  private final String room;
  private final String message;
  private final String reactions;

  ReactionAndPinTest(TestServer server) {
    this.server = server;
    ada = server.newUser();
    bob = server.newUser();
    room = ada.newRoom(bob);
    message = ada.say(room, "hi");
    reactions = "/messages/" + message + "/reactions";
  }

  @ParameterizedTest
  @ValueSource(strings = {"👍", "👍🏽", "#️⃣", "*️⃣", "👨‍👩‍👧‍👦", "🇯🇵", "🏳️‍🌈", "❤️"})
  void anyEmojiSurvivesThePath(String emoji) {
    bob.put(reaction(emoji)).is(204);
    bob.put(reaction(emoji)).is(204);
    bob.get(reactions).hasJson("", "[{'emoji':'" + emoji + "','count':1,'reacted':true}]");

    bob.delete(reaction(emoji)).is(204);
    bob.delete(reaction(emoji)).is(204);
    bob.get(reactions).hasJson("", "[]");
  }

  @Test
  void everyReplyHasTheCallersOwnReactions() {
    ada.put(reaction("👍")).is(204);
    bob.put(reaction("👍")).is(204);
    bob.put(reaction("🎉")).is(204);
    String conversation = "/conversations/" + room;

    assertThat(ada.get(reactions).each("/reacted")).containsExactly("true", "false");
    bob.get("/messages/" + message)
        .hasJson("/my_reactions", "['👍','🎉']")
        .hasJson("/reactions", "[{'emoji':'👍','count':2},{'emoji':'🎉','count':1}]");
    ada.get(conversation).hasJson("/last_message/my_reactions", "['👍']");
    ada.get(conversation + "/messages").hasJson("/0/my_reactions", "['👍']");
    ada.get(conversation + "/changes").hasJson("/messages/0/my_reactions", "['👍']");
    ada.patch("/messages/" + message, "content", "edited").hasJson("/my_reactions", "['👍']");
  }

  @Test
  void whatIsNotOneEmojiIsRefused() {
    for (String text : List.of("a", "+1", "#", "%", "a/b", "👍👍", "👍".repeat(200))) {
      bob.put(reaction(text)).faults("emoji");
    }
    for (String broken : List.of("%F0%9F", "%FF", "%00", "%ED%A0%80")) {
      server
          .send(
              server
                  .request("/api/v1" + reactions + "/" + broken)
                  .header("Authorization", "Bearer " + bob.token())
                  .DELETE())
          .is(400);
    }
    ada.delete("/messages/" + message).is(204);
    bob.put(reaction("👍")).isRefused(409, "message_deleted");
  }

  @Test
  void pinsAreSetListedAndRemovedAndCanBeRepeated() {
    String pins = "/conversations/" + room + "/pins";
    String later = ada.say(room, "later");

    for (String id : List.of(later, message, message)) ada.put(pins + "/" + id).is(204);

    bob.get(pins).has("/0/pinned_by", ada.id());
    assertThat(bob.pages(pins + "?limit=1", "/id"))
        .containsExactly(List.of(message), List.of(later));
    bob.delete(pins + "/" + message).isRefused(403, "not_allowed");
    ada.delete(pins + "/" + message).is(204);
    ada.delete(pins + "/" + message).is(204);
    bob.get("/messages/" + message).has("/pinned_at", null).has("/pinned_by", null);
    ada.put(pins + "/" + ada.say(ada.newRoom(), "elsewhere")).isRefused(404, "message_not_found");
    ada.put(pins + "/7").faults("message_id");
  }

  private String reaction(String emoji) {
    return reactions + "/" + URLEncoder.encode(emoji, UTF_8);
  }
}
