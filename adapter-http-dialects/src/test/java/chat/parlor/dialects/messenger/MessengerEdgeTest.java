package chat.parlor.dialects.messenger;

import static chat.parlor.dialects.Dialect.MESSENGER;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.limit.Limit;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Client;
import chat.parlor.dialects.fixture.Person;
import chat.parlor.dialects.fixture.TestServer;
import chat.parlor.testkit.TestClock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Limits and probes. Time stands still here. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MessengerEdgeTest {
  private static final String MESSAGES = MessengerTest.MESSAGES;

  private final TestClock clock = TestClock.at(Instant.parse("2030-01-01T00:00:00Z"));

  @AutoClose
  private final TestServer server =
      new TestServer(
          parlor ->
              parlor
                  .clock(clock)
                  .repeatCooldown(Duration.ofSeconds(5))
                  .rateLimits(
                      TestServer.perMinute(
                          clock,
                          Map.of(
                              Limit.SENDING,
                              4,
                              Limit.LOGIN,
                              11,
                              Limit.REGISTRATION,
                              12,
                              Limit.REFRESH,
                              13,
                              Limit.RESET,
                              14,
                              Limit.SIGNALS,
                              15))));

  @Test
  void eachCopyOfAForwardCountsAsASend() {
    Person ada = server.newUser(MESSENGER);
    long saved = ada.actor().conversations().saved().conversation().number();
    long room = ada.actor().rooms().create("general").conversation().number();
    String message = MessengerTest.messages(MessengerTest.send(ada, saved, "hello"));
    ada.api().post(message + "/forward", "target_chat_id", room).is(201);

    Answer last =
        ada.api().post(message + "/forward-bulk", "target_chat_ids", List.of(saved, room));
    Answer refused = ada.api().post(MESSAGES, "chat_id", saved, "text", "late");

    assertThat(last.is(201).header("X-RateLimit-Remaining")).isEqualTo("0");
    refused.is(429).has("/detail", "Rate limit exceeded. Retry in 15 seconds.");
    assertThat(refused.header("Retry-After")).isEqualTo("15");
  }

  @Test
  void aRepeatedTextWaitsForItsCooldown() {
    Person ada = server.newUser(MESSENGER);
    long saved = ada.actor().conversations().saved().conversation().number();
    MessengerTest.send(ada, saved, "hello");

    ada.api()
        .post(MESSAGES, "chat_id", saved, "text", "hello")
        .is(429)
        .has("/detail", "Rate limit exceeded. Retry in 5 seconds.");
  }

  @Test
  void eachRouteCountsInTheBucketOfItsNativeTwin() {
    Client ada = server.newUser(MESSENGER).api();
    Map.of(
            "auth/login", "11",
            "auth/register", "12",
            "auth/refresh", "13",
            "auth/verify-email", "14",
            "auth/resend-verification", "14",
            "auth/request-password-reset", "14",
            "auth/reset-password", "14",
            "messages/status", "15",
            "chats", "2000")
        .forEach(
            (route, size) ->
                assertThat(ada.post("/api/v1/" + route).is(422).header("X-RateLimit-Limit"))
                    .as(route)
                    .isEqualTo(size));
  }

  @Test
  void aBodyMustBeOneJsonObjectOfAtMostAMebibyte() {
    Client ada = server.newUser(MESSENGER).api();
    for (String body : List.of("", "null", "[]", "{")) {
      ada.call("POST", MessengerTest.CHATS, body).is(422);
    }
    ada.call("POST", MessengerTest.CHATS, " ".repeat((1 << 20) + 1)).is(413);
  }

  @Test
  void probesAreNotCountedAndNoRedisIsFine() {
    Client probe = server.stranger(MESSENGER);
    probe.get("/health").is(200).has("/status", "ok");
    probe.get("/health/live").is(200).has("/status", "ok");

    Answer ready = probe.get("/health/ready").is(200);

    assertThat(ready.body()).isEqualTo("{\"status\":\"ready\",\"db\":\"ok\",\"redis\":\"ok\"}");
    assertThat(ready.header("X-RateLimit-Limit")).isNull();
  }

  @Test
  void aParlorThatHasStoppedIsAliveAndNotReady() {
    try (var own = new TestServer(parlor -> {})) {
      Client ada = own.newUser(MESSENGER).api();
      own.parlor().close();

      ada.get("/health/live").is(200);
      ada.get("/health/ready")
          .is(503)
          .has("/detail/status", "not_ready")
          .has("/detail/db", false)
          .has("/detail/redis", true);
      ada.get(MessengerTest.CHATS).is(503);
    }
  }
}
