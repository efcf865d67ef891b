package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServer.class)
class FindingRoutesTest {
  private final TestServer server;
  private final Client ada;
  private final Client bob;

  FindingRoutesTest(TestServer server) {
    this.server = server;
    ada = server.newUser();
    bob = server.newUser();
  }

  @Test
  void theFeedHasEveryKindNewestFirst() {
    String room = ada.newRoom(bob);
    String own = bob.say(room, "mine");
    ada.say(room, "plain");
    ada.post("/rooms/" + room + "/messages", "content", "re", "reply_to_id", own).is(201);
    ada.say(room, "@" + bob.get("/me").text("/username"));
    String other = ada.newRoom();
    ada.post("/rooms/" + other + "/invitations", "user_id", bob.id()).is(201);
    bob.post("/conversations/" + room + "/read", "seq", 2).is(204);

    assertThat(bob.pages("/me/notifications?limit=3", "/kind"))
        .containsExactly(List.of("invitation", "mention", "reply"), List.of("message"));
    bob.get("/me/notifications")
        .has("/0/invitation/room_id", other)
        .has("/0/message", null)
        .has("/1/message/mentions/0", bob.id())
        .has("/1/invitation", null)
        .has("/1/conversation_id", room)
        .has("/2/read", false)
        .has("/3/read", true);
    bob.get("/me/unread").has("/total", 2).has("/mentions", 1);
    bob.get("/conversations/" + room).has("/unread_mentions", 1);
  }

  @Test
  void presenceComesInTheOrderAskedWithoutIdsOfNobody() {
    try (var online = bob.comeOnline()) {
      Answer answer =
          ada.get("/presence?user_ids=" + bob.id() + "," + UUID.randomUUID() + "," + ada.id());

      assertThat(answer.each("/user_id")).containsExactly(bob.id(), ada.id());
      answer.has("/0/online", true).has("/0/last_seen", null).has("/1/online", false);
    }
  }

  @Test
  void presenceTakesFromOneToAHundredIds() {
    String hundred =
        Stream.generate(() -> UUID.randomUUID().toString())
            .limit(100)
            .collect(Collectors.joining(","));

    ada.get("/presence?user_ids=" + hundred).is(200);
    ada.get("/presence?user_ids=" + hundred + "," + bob.id()).faults("user_ids");
    ada.get("/presence?user_ids=" + bob.id() + ",ada").faults("user_ids");
    ada.get("/presence").faults("user_ids");
  }

  @Test
  void aProfileHasItsSiteRole() {
    server.parlor().administration().setRole(new UserId(UUID.fromString(ada.id())), SiteRole.ADMIN);

    ada.get("/me").has("/role", "admin");
    bob.get("/users/" + ada.id()).has("/role", "admin");
    ada.get("/users/" + bob.id()).has("/role", "user");
  }
}
