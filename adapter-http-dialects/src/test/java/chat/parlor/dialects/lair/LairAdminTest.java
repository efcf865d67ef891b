package chat.parlor.dialects.lair;

import static chat.parlor.dialects.Dialect.LAIR;
import static chat.parlor.dialects.fixture.TestServer.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Client;
import chat.parlor.dialects.fixture.Person;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LairAdminTest extends LairTest {
  private static final String ADMIN = V1 + "/admin";

  private Person root;

  @BeforeEach
  void appoint() {
    root = server.newAdministrator(LAIR);
  }

  @Test
  void aPlainUserIsRefusedBeforeTheirInputIsJudged() {
    var room = roomWith();

    for (Answer answer :
        List.of(
            ada.api().get(ADMIN + "/stats"),
            ada.api().post(ADMIN + "/users/nonsense/ban"),
            ada.api().post(path(bob) + "/ban", "reason", "spam"),
            ada.api().post(path(bob) + "/unban"),
            ada.api().delete(ADMIN + "/rooms/" + room))) {
      assertRefused(answer, 403, "not_allowed");
    }
  }

  @Test
  void aBanEndsSessionsAndKeepsTheUserOutUntilItIsLifted() {
    Client session = holderOf(server, login(server, bob.name(), PASSWORD));

    root.api()
        .post(path(bob) + "/ban", "reason", "spam")
        .has("/success", true)
        .has("/expires_at", null);

    session.get(V1 + "/users/me").is(401);
    session.post(V1 + "/auth/refresh").is(401);
    assertRefused(login(server, bob.name(), PASSWORD), 403, "account_banned");
    assertRefused(login(server, bob.name(), "wrong"), 401, "invalid_credentials");

    assertDone(root.api().post(path(bob) + "/unban"));

    login(server, bob.name(), PASSWORD).is(200);
    session.get(V1 + "/users/me").is(401);
  }

  @Test
  void aBanNeedsAReasonAndSomeoneElse() {
    String ban = path(bob) + "/ban";
    String nobody = ADMIN + "/users/" + UNUSED;

    assertInvalid(root.api().post(ban, "duration_hours", 1.5), "reason", "duration_hours");
    assertInvalid(root.api().post(ban, "reason", "spam", "duration_hours", 0), "duration_hours");
    assertRefused(root.api().post(nobody + "/ban", "reason", "spam"), 404, "user_not_found");
    assertRefused(root.api().post(nobody + "/unban"), 404, "user_not_found");
    server.newAdministrator(LAIR);
    assertRefused(root.api().post(path(root) + "/ban", "reason", "spam"), 400, "self_chosen");
    bob.api().get(V1 + "/users/me").is(200);
  }

  @Test
  void anyRoomIsDeletedAndTheReasonIsAudited() {
    var room = privateRoom();
    var direct = ada.actor().conversations().direct(bob.id()).id();

    assertDone(root.api().delete(ADMIN + "/rooms/" + room, "reason", "against the terms"));

    ada.api().get(V1 + "/rooms/" + room).is(404);
    assertThat(root.actor().administration().audit(PageRequest.first(1)).items().get(0).detail())
        .contains("against the terms");
    assertDone(root.api().delete(ADMIN + "/rooms/" + roomWith()));
    assertRefused(root.api().delete(ADMIN + "/rooms/" + room), 404, "room_not_found");
    assertRefused(root.api().delete(ADMIN + "/rooms/" + direct), 404, "room_not_found");
  }

  private static String path(Person user) {
    return ADMIN + "/users/" + user.id();
  }
}
