package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.routing.HttpOptions;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;

/** What browsers are told: CORS, and the headers that keep answers out of pages and caches. */
@ExtendWith(SharedServer.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BrowserTest {
  private static final String APP = "https://app.example";
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";

  @AutoClose
  private final TestServer server =
      new TestServer(
          builder -> {},
          host -> host.routes.get("/api/v1/hosts-own", ctx -> ctx.result("mine")),
          HttpOptions.defaults().withCorsOrigins(List.of("HTTPS://App.example:443/")));

  @Test
  void aListedOriginMayAskFirstWithNoToken() {
    for (String path : List.of("/rooms/discover", "/uploads/7/content", "/avatars/a")) {
      Answer preflight = from(server, APP, "OPTIONS", path).is(204);

      assertThat(preflight.header(ALLOW_ORIGIN)).isEqualTo(APP);
      assertThat(preflight.header("Access-Control-Allow-Methods"))
          .contains("PUT", "PATCH", "DELETE");
      assertThat(preflight.header("Access-Control-Allow-Headers"))
          .contains("Authorization", "Content-Type");
      assertThat(preflight.header("Access-Control-Allow-Credentials")).isNull();
    }
  }

  @Test
  void aListedOriginMayReadAnswersErrorsIncluded() {
    for (String path : List.of("/health", "/me", "/avatars/a")) {
      Answer answer = from(server, APP, "GET", path);

      assertThat(answer.headers().allValues(ALLOW_ORIGIN)).containsExactly(APP);
      assertThat(answer.header("Access-Control-Expose-Headers"))
          .contains("Link", "Retry-After", "X-RateLimit-Reset");
    }
  }

  @Test
  void otherOriginsAndTheHostsRoutesGetNothing() {
    for (String origin : List.of("http://app.example", APP + ".example", APP + ":8443", "null")) {
      assertThat(from(server, origin, "OPTIONS", "/me").header(ALLOW_ORIGIN)).isNull();
      assertThat(from(server, origin, "GET", "/me").header(ALLOW_ORIGIN)).isNull();
    }
    assertThat(from(server, "null", "GET", "/me").headers().allValues("Vary")).contains("Origin");
    assertThat(from(server, APP, "GET", "/hosts-own").is(200).header(ALLOW_ORIGIN)).isNull();
    from(server, APP, "OPTIONS", "/hosts-own").is(405);
  }

  @Test
  void byDefaultNoOriginIsListed(TestServer plain) {
    assertThat(from(plain, APP, "GET", "/health").header(ALLOW_ORIGIN)).isNull();
    from(plain, APP, "OPTIONS", "/health").is(405);
  }

  @Test
  void aStarListsEveryOrigin() {
    var options = HttpOptions.defaults().withCorsOrigins(List.of("*"));

    try (var open = new TestServer(builder -> {}, host -> {}, options)) {
      assertThat(from(open, APP, "GET", "/me").header(ALLOW_ORIGIN)).isEqualTo("*");
    }
  }

  @Test
  void anAnswerWithTokensIsNeitherStoredNorShownAsAPage() {
    String name = server.uniqueName();
    server.newUser(name);

    Answer login = server.login(name);

    assertThat(login.header("Cache-Control")).isEqualTo("no-store");
    assertThat(login.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(login.header("Referrer-Policy")).isEqualTo("no-referrer");
    assertThat(login.header("Content-Security-Policy"))
        .contains("default-src 'none'", "frame-ancestors 'none'");
  }

  private static Answer from(TestServer server, String origin, String method, String path) {
    return server.send(
        server
            .request("/api/v1" + path)
            .header("Origin", origin)
            .method(method, BodyPublishers.noBody()));
  }
}
