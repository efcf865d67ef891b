package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServer.class)
class AdminRoutesTest {
  private final TestServer server;
  private final Client admin;
  private final Client bob;
  private final String bobPath;

  AdminRoutesTest(TestServer server) {
    this.server = server;
    admin = server.newUser();
    server
        .parlor()
        .administration()
        .setRole(new UserId(UUID.fromString(admin.id())), SiteRole.ADMIN);
    bob = server.newUser();
    bobPath = "/admin/users/" + bob.id();
  }

  @Test
  void aPlainUserIsRefusedBeforeTheirInputIsJudged() {
    bob.patch(bobPath, "role", "admin").isRefused(403, "not_allowed");
    bob.post("/admin/users", "username", 1).isRefused(403, "not_allowed");
  }

  @Test
  void usersAreCreatedFoundAndDeleted() {
    String name = server.uniqueName();
    String id =
        admin
            .post(
                "/admin/users",
                "username",
                name,
                "email",
                name + "@example.com",
                "password",
                TestServer.PASSWORD,
                "role",
                "admin")
            .is(201)
            .has("/role", "admin")
            .has("/ban", null)
            .text("/id");
    server.login(name).has("/user/id", id);
    assertThat(admin.get("/admin/users?q=" + name).each("/email"))
        .containsExactly(name + "@example.com");
    assertThat(admin.get("/admin/users?q=" + name + "@example.com").each("/id"))
        .containsExactly(id);

    admin.delete("/admin/users/" + id).is(204);
    admin.get("/admin/users/" + id).isRefused(404, "user_not_found");
  }

  @Test
  void onlyTheRoleCanBeChanged() {
    String email = bob.get("/me").text("/email");
    admin.patch(bobPath, "role", "owner").faults("role");
    admin
        .patch(
            bobPath, "role", "admin", "email", "taken-over@example.com", "password", "taken over")
        .is(200)
        .has("/role", "admin")
        .has("/email", email);
    server.login(bob.get("/me").text("/username"));
  }

  @Test
  void aBanEndsLoginsAndKeepsTheUserOutUntilItIsLifted() {
    String name = bob.get("/me").text("/username");
    admin
        .put(bobPath + "/ban", "reason", " ", "duration_hours", 0)
        .faults("reason", "duration_hours");

    Answer banned =
        admin
            .put(bobPath + "/ban", "reason", "Spam", "duration_hours", 2)
            .is(200)
            .has("/ban/reason", "Spam");

    assertThat(
            Duration.between(
                Instant.parse(banned.text("/ban/created_at")),
                Instant.parse(banned.text("/ban/expires_at"))))
        .hasHours(2);
    assertThat(admin.put(bobPath + "/ban", "reason", "Spam", "duration_hours", 2).body())
        .isEqualTo(banned.body());
    bob.get("/me").isRefused(401, "login_ended");
    server
        .anonymous()
        .post("/auth/login", "username", name, "password", TestServer.PASSWORD)
        .isRefused(403, "account_banned");
    for (int twice = 0; twice < 2; twice++) admin.delete(bobPath + "/ban").is(204);
    server.login(name);
  }

  @Test
  void aPrivateRoomIsDeletedUnreadAndThatIsRecorded() {
    String room = bob.post("/rooms", "name", "secret", "public", false).is(201).text("/id");
    admin.get("/rooms/" + room + "/messages").is(404);

    admin.delete("/admin/rooms/" + room, "reason", "Spam").is(204);

    bob.get("/rooms/" + room).is(404);
    admin
        .get("/admin/audit?limit=1")
        .has("/0/action", "room_deleted")
        .has("/0/actor_id", admin.id())
        .has("/0/room_id", room)
        .has("/0/detail", "Spam");
  }

  @Test
  void statisticsFollowWhatIsDone() {
    Answer before = admin.get("/admin/stats").is(200);
    bob.say(bob.newRoom(), "hi");

    Answer after = admin.get("/admin/stats");
    for (String figure : List.of("/rooms/total", "/rooms/public", "/messages/total")) {
      after.has(figure, before.at(figure).asLong() + 1);
    }
  }
}
