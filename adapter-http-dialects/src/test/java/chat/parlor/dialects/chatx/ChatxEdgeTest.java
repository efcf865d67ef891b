package chat.parlor.dialects.chatx;

import static chat.parlor.dialects.Dialect.CHATX;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.limit.Limit;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Client;
import chat.parlor.dialects.fixture.Person;
import chat.parlor.dialects.fixture.TestServer;
import chat.parlor.routing.HttpOptions;
import chat.parlor.testkit.TestClock;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Limits, proxies and CORS are the native API's, with ChatX's errors. Time stands still here. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ChatxEdgeTest {
  private static final String APP = "https://app.example.com";

  private final TestClock clock = TestClock.at(Instant.parse("2030-01-01T00:00:00Z"));

  @AutoClose
  private final TestServer server =
      new TestServer(
          parlor ->
              parlor
                  .clock(clock)
                  .rateLimits(
                      TestServer.perMinute(clock, Map.of(Limit.SENDING, 3, Limit.LOGIN, 2))),
          HttpOptions.defaults()
              .withTrustedProxies(List.of("127.0.0.1"))
              .withCorsOrigins(List.of(APP)));

  @Test
  void sendsCountInTheBucketThatAllApisShare() {
    Person ada = server.newUser(CHATX);
    long chat = ada.actor().conversations().saved().conversation().number();
    server.parlor().rateLimits().count(Limit.SENDING, ada.id(), 2);

    assertThat(ChatxTest.send(ada, chat, "last").is(201).header("X-RateLimit-Remaining"))
        .isEqualTo("0");
    Answer refused = ChatxTest.send(ada, chat, "late").is(429).has("/error", "too many requests");

    assertThat(refused.header("Retry-After")).isEqualTo("20");
    ada.api().get("/chat/chats/" + chat + "/messages").has("/total", 1);
    ada.api()
        .get("/chat/chats/" + chat)
        .has("/type", "direct")
        .has("/participants/0/user_id", ada.number());
  }

  @Test
  void loginsAreCountedByTheAddressThatATrustedProxyNames() {
    loginFrom("203.0.113.1").is(400);
    loginFrom("203.0.113.1").is(400);

    loginFrom("203.0.113.1").is(429);
    loginFrom("203.0.113.2").is(400);
  }

  @Test
  void aChangeOfPasswordCountsAsALogin() {
    Answer answer = server.newUser(CHATX).api().put("/auth/users/me/password");

    assertThat(answer.header("X-RateLimit-Limit")).isEqualTo("2");
  }

  @Test
  void onlyAListedOriginMayCall() {
    assertThat(preflight(APP).header("Access-Control-Allow-Origin")).isEqualTo(APP);
    assertThat(preflight("https://other.example").header("Access-Control-Allow-Origin")).isNull();
  }

  @Test
  void aBodyMustBeOneJsonObjectOfAtMostAMebibyte() {
    Client ada = server.newUser(CHATX).api();

    for (String body : List.of("", "null", "[]", "{", "{\"name\":1,\"name\":2}")) {
      ada.call("POST", "/chat/chats/groups", body)
          .is(400)
          .has("/error", "validation error")
          .has("/code", "invalid_json");
    }
    ada.call("POST", "/chat/chats/groups", " ".repeat((1 << 20) + 1))
        .is(413)
        .has("/error", "request too large");
  }

  @Test
  void aParlorThatHasStoppedIsUnavailable() {
    try (var own = new TestServer(parlor -> {})) {
      Client ada = own.newUser(CHATX).api();
      own.parlor().close();

      ada.get("/auth/users/me").is(503).has("/error", "service unavailable");
    }
  }

  private Answer loginFrom(String address) {
    return server.send(
        server
            .request("/dialects/chatx/auth/auth/login")
            .header("X-Forwarded-For", address)
            .POST(BodyPublishers.noBody()));
  }

  private Answer preflight(String origin) {
    return server
        .send(
            server
                .request("/dialects/chatx/chat/messages")
                .header("Origin", origin)
                .method("OPTIONS", BodyPublishers.noBody()))
        .is(204);
  }
}
