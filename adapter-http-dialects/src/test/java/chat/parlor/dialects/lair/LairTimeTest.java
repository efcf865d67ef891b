package chat.parlor.dialects.lair;

import static chat.parlor.dialects.Dialect.LAIR;
import static chat.parlor.dialects.fixture.TestServer.PASSWORD;
import static chat.parlor.dialects.lair.LairTest.V1;
import static chat.parlor.dialects.lair.LairTest.assertRefused;
import static chat.parlor.dialects.lair.LairTest.holderOf;
import static chat.parlor.dialects.lair.LairTest.login;
import static chat.parlor.dialects.lair.LairTest.register;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.room.NewRoom;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Client;
import chat.parlor.dialects.fixture.Person;
import chat.parlor.dialects.fixture.TestServer;
import chat.parlor.testkit.TestClock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What depends on the clock, or on all that a server holds. Each test has a server of its own. */
class LairTimeTest {
  private final TestClock clock = TestClock.at(Instant.parse("2030-01-01T12:00:00.250Z"));

  @AutoClose private final TestServer server = new TestServer(parlor -> parlor.clock(clock));

  @Test
  void aTokenLastsExactlyAsLongAsItIsSaidTo() {
    Answer made = register(server, "ada", "ada@example.com", PASSWORD);
    made.has("/session/expires_at", "2030-01-02T12:00:00.000000Z");
    Client first = holderOf(server, made);
    advanceTo("2030-01-02T11:59:59Z");

    Answer refreshed = first.post(V1 + "/auth/refresh").is(200);

    refreshed.has("/expires_at", "2030-01-03T11:59:59.000000Z");
    advanceTo("2030-01-02T12:00:00Z");
    assertRefused(first.get(V1 + "/users/me"), 401, "token_expired");
    assertRefused(first.post(V1 + "/auth/refresh"), 401, "token_expired");
    advanceTo("2030-01-03T11:59:58Z");
    holderOf(server, refreshed).get(V1 + "/users/me").is(200);
    advanceTo("2030-01-03T11:59:59Z");
    holderOf(server, refreshed).get(V1 + "/users/me").is(401);
  }

  @Test
  void aBanAndAnInvitationRunOut() {
    Person root = server.newAdministrator(LAIR);
    Person bob = server.newUser(LAIR);
    var invitation =
        root.actor().invitations().invite(root.actor().rooms().create("a").id(), bob.id()).id();

    root.api()
        .post(V1 + "/admin/users/" + bob.id() + "/ban", "reason", "spam", "duration_hours", 24)
        .has("/expires_at", "2030-01-02T12:00:00.250000Z");

    assertRefused(login(server, bob.name(), PASSWORD), 403, "account_banned");
    clock.advance(Duration.ofDays(7));
    Client back = holderOf(server, login(server, bob.name(), PASSWORD).is(200));
    back.get(V1 + "/invitations").has("/total_count", 0);
    assertRefused(
        back.post(V1 + "/invitations/" + invitation + "/accept"), 409, "invitation_expired");
  }

  @Test
  void statisticsAreWhatTheServerHolds() {
    Person ada = server.newUser(LAIR);
    var rooms = ada.actor().rooms();
    var old = rooms.create(NewRoom.named("old").withPublic(false)).id();
    for (int at = 0; at < 4; at++) ada.actor().messages().send(old, "long ago");
    clock.advance(Duration.ofDays(2));
    var room = rooms.create("new").id();
    rooms.create("quiet");
    List.of("a", "b").forEach(text -> ada.actor().messages().send(room, text));
    clock.advance(Duration.ofHours(1));
    ada.actor().messages().send(room, "now");
    Person root = server.newAdministrator(LAIR);
    server.newUser(LAIR);
    login(server, root.name(), PASSWORD);
    ada.actor().subscribe(event -> {});
    ada.actor().subscribe(event -> {});

    assertThat(root.api().get(V1 + "/admin/stats").at("/stats").toString().replace("\"", ""))
        .isEqualTo(
            "{users:{total:3,online:1,created_today:2},rooms:{total:3,public:2,active:1},"
                + "messages:{total:7,today:3,this_hour:1},"
                + "connections:{tcp:0,http_sessions:4,websocket:2},uptime_seconds:176400}");
  }

  @Test
  void theProbesTellHowTheServerStands() {
    Client anyone = server.stranger(LAIR);
    clock.advance(Duration.ofSeconds(90));

    for (String root : List.of(V1, "")) {
      Answer health =
          anyone.get(root + "/health").has("/status", "healthy").has("/uptime_seconds", 90);
      assertThat(health.text("/version")).matches("\\d+\\.\\d+\\.\\d+.*");
      assertThat(anyone.get(root + "/ready").is(200).body())
          .isEqualTo("{\"ready\":true,\"database\":\"connected\",\"tcp_server\":\"disabled\"}");
    }

    server.parlor().close();

    assertRefused(anyone.get(V1 + "/ready"), 503, "not_ready")
        .has("/ready", false)
        .has("/database", "disconnected");
    anyone.get(V1 + "/health").is(200);
  }

  private void advanceTo(String time) {
    clock.advance(Duration.between(clock.instant(), Instant.parse(time)));
  }
}
