package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServer.class)
class ReplyAndForwardTest {
  private final Client ada;
  private final Client bob;
  private final String room;
  private final String messages;
  private final String root;
  private final String forward;

  ReplyAndForwardTest(TestServer server) {
    ada = server.newUser();
    bob = server.newUser();
    room = ada.newRoom(bob);
    messages = "/rooms/" + room + "/messages";
    root = ada.say(room, "root");
    forward = "/messages/" + root + "/forward";
  }

  @Test
  void aThreadPagesFromItsRootLevelByLevel() {
    String first = reply(root);
    String nested = reply(first);
    String second = reply(root);

    assertThat(ada.pages("/messages/" + root + "/thread?limit=3", "/id"))
        .containsExactly(List.of(root, first, second), List.of(nested));
    ada.get("/messages/" + UUID.randomUUID() + "/thread").isRefused(404, "message_not_found");
  }

  @Test
  void aMediaMessageNeedsNoContent() {
    ada.post(messages, "content_type", "circle_video")
        .is(201)
        .has("/content_type", "circle_video")
        .has("/content", "");
    ada.get("/messages/" + root).has("/content_type", "text");
    ada.post(messages, "content_type", "text").faults("content");
  }

  @Test
  void aSendIsToldEveryFieldThatCannotBeRead() {
    Answer refusal =
        ada.post(messages, "content", 1, "content_type", "gif", "reply_to_id", "7", "client_id", 7);

    refusal.faults("content", "content_type", "reply_to_id", "client_id");
    assertThat(refusal.text("/fields/content_type")).startsWith("must be text, image, ");
  }

  @Test
  void aForwardIsNewUnlessEveryCopyIsARepeat() {
    String one = bob.newRoom();
    String other = bob.newRoom();

    String copy =
        bob.post(forward, "conversation_ids", List.of(one), "client_id", "f")
            .is(201)
            .has("/0/content", "root")
            .has("/0/sender_id", bob.id())
            .has("/0/forwarded_from/message_id", root)
            .has("/0/forwarded_from/sender_id", ada.id())
            .text("/0/id");

    bob.post(forward, "conversation_ids", List.of(one), "client_id", "f")
        .is(200)
        .has("/0/id", copy);
    bob.post(forward, "conversation_ids", List.of(other, one), "client_id", "f")
        .is(201)
        .has("/0/conversation_id", other)
        .has("/1/id", copy);
    bob.post(forward, "conversation_ids", List.of(one), "include_author", false)
        .is(201)
        .has("/0/forwarded_from", null);
  }

  @Test
  void aForwardThatCannotBeMadeSaysWhy() {
    bob.post(forward, "include_author", "no", "client_id", 7)
        .faults("conversation_ids", "include_author", "client_id");
    for (Object ids : List.of(List.of(), room, List.of(room, 7), Map.of("id", room))) {
      bob.post(forward, "conversation_ids", ids).faults("conversation_ids");
    }
    bob.post(forward, "conversation_ids", List.of(ada.newRoom())).isRefused(403, "not_member");
    ada.delete("/messages/" + root).is(204);
    bob.post(forward, "conversation_ids", List.of(room)).isRefused(409, "message_deleted");
  }

  private String reply(String to) {
    return bob.post(messages, "content", "re", "reply_to_id", to)
        .is(201)
        .has("/reply_to_id", to)
        .text("/id");
  }
}
