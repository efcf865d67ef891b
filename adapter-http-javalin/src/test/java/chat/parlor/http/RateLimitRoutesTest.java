package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.LimitOptions;
import chat.parlor.application.limit.Rate;
import chat.parlor.routing.HttpOptions;
import chat.parlor.security.Bucket4jLimiter;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * Time stands still here. The tests play a trusted proxy, and each has client addresses of its own.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RateLimitRoutesTest {
  private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
  private static final Clock CLOCK = Clock.fixed(NOW, ZoneOffset.UTC);

  @AutoClose
  private final TestServer server =
      new TestServer(
          builder ->
              builder
                  .clock(CLOCK)
                  .rateLimits(
                      LimitOptions.of(new Bucket4jLimiter(CLOCK))
                          .withRate(Limit.GENERAL, new Rate(4, Duration.ofMinutes(1)))
                          .withRate(Limit.SENDING, new Rate(5, Duration.ofSeconds(10)))
                          .withRate(Limit.REFRESH, new Rate(2, Duration.ofHours(1)))
                          .withRate(Limit.REGISTRATION, new Rate(99, Duration.ofHours(1)))
                          .withRate(Limit.RESET, new Rate(98, Duration.ofHours(1)))),
          host -> {},
          HttpOptions.defaults().withTrustedProxies(List.of("127.0.0.1")));

  @Test
  void everyAnswerSaysWhatIsLeftAndTheLastHowLongToWait() {
    Client ada = server.newUser();

    assertQuota(ada.get("/me").is(200), 4, 3, 15);
    assertQuota(ada.get("/users/nobody").is(400), 4, 2, 30);
    ada.get("/me");
    assertQuota(ada.get("/me").is(200), 4, 0, 60);
    Answer refused = ada.post("/rooms", "name", "late").isRefused(429, "rate_limited");

    assertQuota(refused.has("/retry_after", 15), 4, 0, 60);
    assertThat(refused.header("Retry-After")).isEqualTo("15");
    assertQuota(server.newUser().get("/me").is(200), 4, 3, 15);
  }

  @Test
  void allWaysToSendShareABucketAndAForwardCountsEachCopy() {
    Client ada = server.newUser();
    String room = ada.newRoom();
    var both = List.of(room, ada.newRoom());
    String forward = "/messages/" + ada.say(room, "one") + "/forward";

    assertQuota(ada.post(forward, "conversation_ids", both).is(201), 5, 2, 6);
    assertQuota(ada.tell(server.newUser(), "four"), 5, 1, 8);
    ada.post(forward, "conversation_ids", both)
        .isRefused(429, "rate_limited")
        .has("/retry_after", 2);
    ada.postText(forward, " ".repeat((1 << 20) + 1)).isRefused(413, "body_too_large");
    ada.post("/rooms/" + room + "/messages", "content", "six").isRefused(429, "rate_limited");

    ada.post("/conversations/" + room + "/read", "seq", 2).is(204);
    assertThat(ada.get("/rooms/" + room + "/messages").each("/seq")).containsExactly("2", "1");
  }

  @Test
  void aChangeOfProfileWithAPasswordCountsAsALogin() {
    Client ada = server.newUser();

    assertThat(ada.patch("/me", "bio", "a").header("X-RateLimit-Limit")).isEqualTo("4");
    assertThat(ada.patch("/me", "current_password", "a").header("X-RateLimit-Limit"))
        .isEqualTo("1000");
  }

  @Test
  void badTokensCountByAddressAndTakeNothingFromThoseSignedInThere() {
    Client ada = server.newUser();
    for (int left = 3; left >= 0; left--) {
      assertQuota(me("192.0.2.1", left % 2 == 0 ? "wrong" : "").is(401), 4, left, 60 - 15 * left);
    }

    me("192.0.2.1", "wrong").isRefused(429, "rate_limited");
    me("192.0.2.1", ada.token()).is(200);
    me("192.0.2.2", "wrong").is(401);
  }

  @Test
  void anAddressIsTheOneThatTheProxySawAndIpv6CountsByItsNetwork() {
    refresh("198.51.100.1, 2001:db8:0:1::1").is(401);
    refresh("198.51.100.2, 2001:db8:0:1:8000::2").is(401);

    refresh("2001:db8:0:1::3").isRefused(429, "rate_limited").has("/retry_after", 1800);
    refresh("2001:db8:0:2::1").is(401);
  }

  @Test
  void eachKindOfRouteHasItsOwnLimitAndProbesAndDocsHaveNone() {
    assertThat(limitOf("POST", "/api/v1/auth/login")).isEqualTo("1000");
    assertThat(limitOf("POST", "/api/v1/auth/register")).isEqualTo("99");
    assertThat(List.of("forgot-password", "reset-password", "resend-verification", "verify-email"))
        .allSatisfy(name -> assertThat(limitOf("POST", "/api/v1/auth/" + name)).isEqualTo("98"));
    assertThat(limitOf("POST", "/api/v1/auth/logout")).isEqualTo("2");
    assertThat(limitOf("GET", "/api/v1/avatars/none")).isEqualTo("30000");
    assertThat(limitOf("HEAD", "/api/v1/me")).isEqualTo("4");
    assertThat(List.of("/health", "/api/v1/health", "/api/v1/ready", "/docs", "/openapi.json"))
        .allSatisfy(path -> assertThat(limitOf("GET", path)).isNull());
  }

  private Answer me(String from, String token) {
    return server.send(from(from, "/api/v1/me").header("Authorization", "Bearer " + token));
  }

  private Answer refresh(String from) {
    return server.send(
        from(from, "/api/v1/auth/refresh")
            .POST(BodyPublishers.ofString("{\"refresh_token\":\"old\"}")));
  }

  private String limitOf(String method, String path) {
    return server
        .send(from("203.0.113.1", path).method(method, BodyPublishers.noBody()))
        .header("X-RateLimit-Limit");
  }

  private HttpRequest.Builder from(String address, String path) {
    return server.request(path).header("X-Forwarded-For", address);
  }

  private static void assertQuota(Answer answer, long limit, long remaining, long secondsToReset) {
    assertThat(
            Stream.of("Limit", "Remaining", "Reset")
                .map(name -> answer.header("X-RateLimit-" + name))
                .map(Long::valueOf))
        .containsExactly(limit, remaining, NOW.getEpochSecond() + secondsToReset);
  }
}
