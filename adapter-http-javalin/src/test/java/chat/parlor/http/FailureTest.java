package chat.parlor.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.PasswordHasher;
import chat.parlor.domain.Refusal;
import chat.parlor.security.BcryptHasher;
import chat.parlor.security.JwtFormat;
import java.io.ByteArrayOutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Map;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;

class FailureTest {
  @Test
  void aStoppedParlorIsAliveButNotReadyAndSaysWhenToRetry() {
    try (var server = new TestServer()) {
      Client ada = server.newUser();
      Map.of("/health", "ok", "/ready", "{\"database\":\"up\",\"redis\":\"off\"}")
          .forEach(
              (probe, body) -> {
                assertThat(ada.get(probe).is(200).body()).isEqualTo(body);
                assertThat(server.send(server.request(probe)).is(200).body()).isEqualTo(body);
              });

      server.parlor().close();

      ada.get("/health").is(200);
      ada.get("/ready").isRefused(503, "not_ready");
      server.send(server.request("/ready").method("HEAD", BodyPublishers.noBody())).is(503);
      assertThat(
              ada.post("/rooms", "name", "late").isRefused(503, "stopping").header("Retry-After"))
          .isEqualTo("1");
    }
  }

  @Test
  void aCallerAtTheirLimitIsToldWhenToRetry() {
    try (var server = whoseHasherThrows(Refusal.of(Refusal.Kind.TOO_MANY, "slow_down", "Wait."))) {
      assertThat(register(server).isRefused(429, "slow_down").header("Retry-After")).isEqualTo("1");
    }
  }

  @Test
  void anUnexpectedExceptionIsAJsonErrorAndIsLoggedWithoutItsText() {
    var logged = new ByteArrayOutputStream();
    var handler = new StreamHandler(logged, new SimpleFormatter());
    Logger log = Logger.getLogger("chat.parlor.http");
    log.addHandler(handler);
    log.setUseParentHandlers(false);
    try (var server = whoseHasherThrows(new IllegalStateException("cannot hash top-secret"))) {
      assertThat(register(server).isRefused(500, "internal_error").body())
          .doesNotContain("top-secret");
      handler.flush();

      assertThat(logged.toString(UTF_8))
          .contains("POST /api/v1/auth/register", "IllegalStateException")
          .doesNotContain("top-secret");
    } finally {
      log.removeHandler(handler);
      log.setUseParentHandlers(true);
    }
  }

  private static Answer register(TestServer server) {
    return server.send(
        server
            .request("/api/v1/auth/register")
            .POST(
                BodyPublishers.ofString(
                    "{\"username\":\"ada\",\"email\":\"ada@example.com\",\"password\":\"top-secret\"}")));
  }

  private static TestServer whoseHasherThrows(RuntimeException fault) {
    var hasher =
        new PasswordHasher() {
          private final PasswordHasher bcrypt = new BcryptHasher(4);

          @Override
          public String hash(String password) {
            if (password.equals("top-secret")) throw fault;
            return bcrypt.hash(password);
          }

          @Override
          public boolean matches(String password, String hash) {
            return bcrypt.matches(password, hash);
          }
        };
    return new TestServer(
        parlor -> parlor.accounts(AccountOptions.of(hasher, new JwtFormat())), host -> {});
  }
}
