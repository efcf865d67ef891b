package chat.parlor.ws;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.identity.IdentityOptions;
import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.LimitOptions;
import chat.parlor.application.limit.Rate;
import chat.parlor.routing.HttpOptions;
import chat.parlor.security.Bucket4jLimiter;
import chat.parlor.security.JwtVerifier;
import com.auth0.jwt.JWT;
import com.auth0.jwt.algorithms.Algorithm;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Rate limits and outside tokens, on sockets. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CheckpointTest {
  private static final String SECRET = "0123456789abcdef0123456789abcdef";
  private static final String SEND =
      "{'type':'send','ref':%s,'conversation_id':'%s','content':'hi'}";

  private Clock clock;

  @AutoClose
  private final TestServer server =
      new TestServer(
          host -> {},
          (builder, moved) -> {
            clock = moved;
            builder
                .identity(IdentityOptions.of("host", "chat", JwtVerifier.ofSecret(SECRET)))
                .rateLimits(
                    LimitOptions.of(new Bucket4jLimiter(moved))
                        .withRate(Limit.SENDING, new Rate(2, Duration.ofSeconds(10)))
                        .withRate(Limit.SIGNALS, new Rate(6, Duration.ofMinutes(1)))
                        .withRate(Limit.GENERAL, new Rate(2, Duration.ofMinutes(1))));
          },
          HttpOptions.defaults().withTrustedProxies(List.of("127.0.0.0/8")));

  @AfterEach
  void hangUp() {
    server.hangUpAll();
  }

  @Test
  void aUsersSocketsShareOneBucketAndStayOpenWhenItIsEmpty() {
    var ada = server.person();
    var room = server.room(ada);
    var phone = server.connect(ada);
    var laptop = server.connect(ada);
    phone.ask(SEND, 1, room);
    laptop.ask(SEND, 2, room);

    var refused = phone.ask(SEND, 3, room);
    server.pass(Duration.ofSeconds(5));

    assertThat(refused.get("ref").asInt()).isEqualTo(3);
    assertThat(refused.at("/payload/code").asText()).isEqualTo("rate_limited");
    assertThat(refused.at("/payload/retry_after").asInt()).isEqualTo(5);
    assertThat(phone.ask(SEND, 4, room).at("/payload/seq").asInt()).isEqualTo(3);
  }

  @Test
  void signalsHaveABucketOfTheirOwnAndPingsNone() {
    var ada = server.person();
    var room = server.room(ada);
    var socket = server.connect(ada);
    String signal = "{'type':'%s','ref':1,'conversation_id':'%s','seq':0}";

    var replies =
        Stream.of("typing", "read", "delivered", "typing", "read", "delivered", "typing", "ping")
            .map(type -> socket.ask(signal, type, room).get("type").asText());

    assertThat(replies).containsExactly("ack", "ack", "ack", "ack", "ack", "ack", "error", "ack");
    assertThat(socket.ask(SEND, 2, room).get("type").asText()).isEqualTo("ack");
  }

  @Test
  void upgradesAndEditsCountAsGeneralUse() {
    var ada = server.person();
    var message = ada.actor().messages().send(server.room(ada), "one").id();
    var socket = server.connect(ada);
    String edit = "{'type':'edit','ref':1,'message_id':'%s','content':'two'}";

    assertThat(socket.ask(edit, message).get("type").asText()).isEqualTo("ack");
    var refused = server.request("/ws?token=" + ada.token());

    assertThat(refused.status).isEqualTo(429);
    assertThat(refused.headers)
        .containsEntry("Retry-After", "30")
        .containsEntry("X-RateLimit-Limit", "2")
        .containsEntry("X-RateLimit-Remaining", "0");
  }

  @Test
  void badTokensCountByTheAddressThatTheProxySaw() {
    var statuses =
        Stream.of("192.0.2.1", "192.0.2.1", "192.0.2.1", "192.0.2.2")
            .map(from -> server.request("/ws?token=wrong", "X-Forwarded-For: " + from).status);

    assertThat(statuses).containsExactly(401, 401, 429, 401);
  }

  @Test
  void aSocketWithAnOutsideTokenClosesWhenThatExpires() {
    String token =
        JWT.create()
            .withIssuer("host")
            .withAudience("chat")
            .withSubject("17")
            .withExpiresAt(clock.instant().plusSeconds(10))
            .sign(Algorithm.HMAC256(SECRET));
    var socket = new Client(server.http, server.uri("ws", "/ws"), token);
    socket.expectReady(server.parlor.authenticate(token).userId());

    server.pass(Duration.ofSeconds(10));

    assertThat(socket.closeCode()).isEqualTo(4401);
    assertThat(server.request("/ws?token=" + token).body().get("code").asText())
        .isEqualTo("token_expired");
  }
}
