package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Registration;
import chat.parlor.domain.Refusal;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import io.javalin.config.JavalinConfig;
import io.javalin.json.JavalinJackson;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.WebSocket;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HostTest {
  @AutoClose private final TestServer server = new TestServer(parlor -> {}, HostTest::host);

  record Order(String orderId) {}

  private static void host(JavalinConfig config) {
    config.jsonMapper(
        new JavalinJackson(
            new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE),
            false));
    config.routes.exception(
        RuntimeException.class, (e, ctx) -> ctx.status(418).result("the host's handler"));
    config.routes.error(404, ctx -> ctx.html("the host's page"));
    config.routes.before(ctx -> ctx.attribute("logged", ctx.body()));
    config.routes.after(ctx -> ctx.header("X-Host", "seen"));
    config.routes.get("/health", ctx -> ctx.result("the host's health"));
    config.routes.get("/api/v1/orders", ctx -> ctx.json(new Order("7")));
    config.routes.get("/api/v1/orders/{id}", ctx -> ctx.status(404));
    config.routes.get(
        "/broken",
        ctx -> {
          throw Refusal.invalid("a", "is wrong");
        });
    config.routes.ws("/api/v1/ws", socket -> socket.onConnect(ctx -> ctx.send("hello")));
  }

  @Test
  void theHostsRoutesMapperAndErrorHandlingAreUntouched() {
    assertThat(get("/health").body()).isEqualTo("the host's health");
    assertThat(get("/api/v1/orders").body()).isEqualTo("{\"order-id\":\"7\"}");
    assertThat(get("/broken").is(418).body()).isEqualTo("the host's handler");
    assertThat(get("/nothing").is(404).body()).isEqualTo("the host's page");
    assertThat(get("/api/v1/orders/8").is(404).body()).isEqualTo("the host's page");
  }

  @Test
  void parlorKeepsItsOwnJsonAndErrorsAndPassesTheHostsFilters() {
    Client ada = server.newUser();

    ada.get("/me").has("/id", ada.id());
    ada.post("/rooms", "name", "").faults("name");
    assertThat(
            ada.get("/users/" + UUID.randomUUID())
                .isRefused(404, "user_not_found")
                .header("X-Host"))
        .isEqualTo("seen");
    get("/api/v1/nothing").isRefused(404, "route_not_found");
  }

  @Test
  void aSocketUnderTheBasePathStillOpens() throws Exception {
    var first = new CompletableFuture<String>();
    var listener =
        new WebSocket.Listener() {
          @Override
          public CompletableFuture<?> onText(WebSocket socket, CharSequence text, boolean last) {
            first.complete(text.toString());
            return null;
          }
        };

    WebSocket socket =
        HttpClient.newHttpClient()
            .newWebSocketBuilder()
            .buildAsync(
                URI.create("ws://127.0.0.1:" + server.javalin().port() + "/api/v1/ws"), listener)
            .get(30, TimeUnit.SECONDS);

    assertThat(first.get(30, TimeUnit.SECONDS)).isEqualTo("hello");
    socket.abort();
  }

  @Test
  void linksFollowTheHostsContextPath() {
    try (var shop = new TestServer(parlor -> {}, config -> config.router.contextPath = "/shop")) {
      var accounts = shop.parlor().accounts();
      var ada = accounts.register(Registration.of("ada", "ada@example.com", TestServer.PASSWORD));
      shop.parlor().users().ensure("crm:1", "bob");
      String token = accounts.login(Credentials.of("ada", TestServer.PASSWORD)).accessToken();

      Answer page =
          shop.send(
              shop.request("/shop/api/v1/users?limit=1")
                  .header("Authorization", "Bearer " + token));
      var room = shop.parlor().as(ada.id()).rooms().create("general").id();
      Answer link =
          shop.send(
              shop.request("/shop/api/v1/rooms/" + room + "/invite-links")
                  .header("Authorization", "Bearer " + token)
                  .POST(BodyPublishers.noBody()));

      assertThat(page.header("Link")).startsWith("</shop/api/v1/users?");
      assertThat(link.text("/url"))
          .startsWith("http://127.0.0.1:" + shop.javalin().port() + "/shop/#/join?");
      assertThat(shop.send(shop.request("/shop/docs")).body()).contains("\"/shop/docs/start.js\"");
      shop.send(shop.request("/shop/api/v1/auth/login")).isRefused(405, "method_not_allowed");
    }
  }

  private Answer get(String path) {
    return server.send(server.request(path));
  }
}
