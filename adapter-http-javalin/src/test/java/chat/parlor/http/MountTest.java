package chat.parlor.http;

import static java.net.http.HttpRequest.BodyPublishers.ofByteArray;
import static java.net.http.HttpRequest.BodyPublishers.ofString;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import chat.parlor.Actor;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Registration;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.HttpOptions;
import chat.parlor.routing.IncomingRequest;
import io.javalin.config.JavalinConfig;
import io.javalin.http.UnauthorizedResponse;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The routes under a host's context path and prefix, for users whom it knows by a cookie. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MountTest {
  private static final String ROOT = "/app/chat";
  private static final String API = ROOT + "/api/v1";
  private static final String FRIEND = "https://friend.example";

  private final Map<String, UserId> sessions = new ConcurrentHashMap<>();
  private final CountDownLatch stuck = new CountDownLatch(1);
  private final CountDownLatch release = new CountDownLatch(1);
  private final TestServer server =
      new TestServer(
          builder -> {},
          MountTest::configure,
          HttpOptions.defaults()
              .withPrefix("/chat/")
              .withAuthentication(this::userOf)
              .withCorsOrigins(List.of(FRIEND, "*")));
  private final String origin = "http://127.0.0.1:" + server.javalin().port();

  @AfterAll
  void stop() {
    server.close();
  }

  @Test
  void theHostAloneSaysWhoIsCalling() {
    var ada = person();
    String token = tokenOfANewAccount();

    server.send(as(ada, "/me")).is(200).has("/id", ada.id());
    server.send(server.request(API + "/me")).isRefused(401, "missing_token");
    server.send(withCookie("unknown", "/me")).isRefused(401, "missing_token");
    server.send(withCookie("unauthorized", "/me")).isRefused(401, "missing_token");
    server
        .send(server.request(API + "/me").header("Authorization", "Bearer " + token))
        .isRefused(401, "missing_token");
    server.send(server.request(API + "/auth/policy")).has("/local_accounts", false);
  }

  @Test
  void aUserWhoIsBannedOrDeletedIsRefusedThoughTheHostNamesThem() {
    var banned = person();
    var deleted = person();
    server.parlor().administration().ban(banned.id(), "spam", null);
    server.parlor().administration().deleteUser(deleted.id());

    server.send(as(banned, "/rooms")).has("/code", "account_banned");
    server.send(as(deleted, "/rooms")).isRefused(401, "missing_token");
  }

  @Test
  void aFunctionThatThrowsFailsItsRequestInParlorsShapeAndTellsNothing() {
    var answer = server.send(withCookie("broken", "/me")).isRefused(503, "identity_unavailable");

    assertThat(answer.body()).doesNotContain("secret");
  }

  @Test
  void aSlowFunctionHoldsUpOnlyItsOwnRequest() throws Exception {
    var slow = CompletableFuture.supplyAsync(() -> server.send(withCookie("slow", "/me")));
    assertThat(stuck.await(20, SECONDS)).isTrue();

    server.send(as(person(), "/me")).is(200);
    assertThat(slow).isNotDone();
    release.countDown();
    slow.get(20, SECONDS).is(401);
  }

  @Test
  void outsideThePrefixEverythingIsTheHosts() {
    for (String path : List.of("/api/v1/me", "/docs", "/health", "/chat/mine", "/chatter")) {
      assertThat(server.send(server.request("/app" + path)).is(404).body()).isEqualTo("Host's 404");
    }
    server.send(server.request("/app/fails")).is(418);
    server.send(server.request(ROOT + "/health")).is(200);
    server.send(server.request(API + "/nothing")).isRefused(404, "route_not_found");
    server.send(server.request(API + "/sync").DELETE()).isRefused(405, "method_not_allowed");
  }

  @Test
  void pagesInviteLinksAndTheReferenceAreUnderThePrefix() {
    var ada = person();
    var room = ada.rooms().create("one").id();
    ada.rooms().create("two");

    assertThat(server.send(as(ada, "/rooms?limit=1")).header("Link"))
        .startsWith("<" + API + "/rooms?limit=1&cursor=");
    var link = server.send(as(ada, "/rooms/" + room + "/invite-links").POST(ofString("{}")));
    assertThat(link.is(201).text("/url")).startsWith(origin + ROOT + "/#/join?token=");
    server.send(server.request(ROOT + "/openapi.json")).has("/servers/0/url", API);
    assertThat(server.send(server.request(ROOT + "/docs")).body())
        .contains("\"" + ROOT + "/openapi.json\"", "\"" + ROOT + "/docs/start.js\"");
    server.send(server.request(ROOT + "/docs/start.js")).is(200);
  }

  @Test
  void anAvatarIsUploadedAndFetchedAtTheUrlsThatAreHandedOut() throws IOException {
    var ada = person();
    var png = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", png);
    String file = "{\"file_name\":\"a.png\",\"content_type\":\"image/png\",\"size\":%d}";

    var ticket = server.send(as(ada, "/uploads").POST(ofString(file.formatted(png.size()))));
    String avatar = ticket.is(201).text("/avatar_url");
    var upload = HttpRequest.newBuilder(URI.create(ticket.text("/upload_url")));
    server.send(upload.PUT(ofByteArray(png.toByteArray()))).is(200);
    var change = ofString("{\"avatar_url\":\"" + avatar + "\"}");
    server.send(as(ada, "/me").method("PATCH", change)).is(200);

    assertThat(avatar).startsWith(origin + API + "/avatars/");
    server.send(HttpRequest.newBuilder(URI.create(avatar))).is(200);
  }

  @ParameterizedTest
  @CsvSource({
    "201, , ,",
    "201, OWN, ,",
    "201, OWN, same-origin,",
    "201, https://proxy.example, same-origin,",
    "201, https://friend.example, cross-site,",
    "403, https://evil.example, ,",
    "403, https://evil.example, cross-site,",
    "403, https://friend.example.evil.example, cross-site,",
    "403, http://127.0.0.1:1, same-site,",
    "403, http://127.0.0.1:1, ,",
    "403, null, ,",
    "403, *, ,",
    "403, , cross-site,",
    "403, OWN, , https"
  })
  void aWriteIsTakenOnlyFromTheHostsOwnPagesAndThoseItNames(
      int status, String from, String site, String forwardedScheme) {
    var ada = person();
    var request = as(ada, "/rooms").POST(ofString("{\"name\":\"room\"}"));
    if (from != null) request.header("Origin", from.replace("OWN", origin));
    if (site != null) request.header("Sec-Fetch-Site", site);
    if (forwardedScheme != null) request.header("X-Forwarded-Proto", forwardedScheme);

    var answer = server.send(request).is(status);

    if (status == 403) answer.has("/code", "foreign_origin");
    assertThat(conversationsOf(ada)).isEqualTo(status == 403 ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource({
    "200, Sec-Fetch-Site, same-origin",
    "200, Referer, OWN/app/chat/",
    "200, Content-Type, application/json",
    "403, Sec-Fetch-Site, cross-site",
    "403, Origin, https://evil.example",
    "403, Referer, https://evil.example/OWN",
    "403, Accept, image/*"
  })
  void theGetThatMakesTheSavedNotesMustShowWhereItComesFrom(int status, String name, String value) {
    var ada = person();

    server
        .send(as(ada, "/conversations/saved").header(name, value.replace("OWN", origin)))
        .is(status);

    assertThat(conversationsOf(ada)).isEqualTo(status == 403 ? 0 : 1);
  }

  @Test
  void onlyANamedOriginMaySendCookies() {
    var named = preflightFrom(FRIEND);
    var other = preflightFrom("https://evil.example");

    assertThat(named.header("Access-Control-Allow-Origin")).isEqualTo(FRIEND);
    assertThat(named.header("Access-Control-Allow-Credentials")).isEqualTo("true");
    assertThat(other.headers().firstValue("Access-Control-Allow-Credentials")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"chat", "//", "/a//b", "/{id}", "/*", "/..", "/a b", "/a\"", "/a?b"})
  void aPrefixMustBeAPlainPath(String prefix) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HttpOptions.defaults().withPrefix(prefix))
        .withMessageContaining("like /chat");
  }

  private Answer preflightFrom(String page) {
    var request = server.request(API + "/rooms").header("Origin", page);
    return server.send(request.method("OPTIONS", ofString(""))).is(204);
  }

  private int conversationsOf(Actor user) {
    return server.send(as(user, "/conversations")).is(200).at("").size();
  }

  private String tokenOfANewAccount() {
    String name = server.uniqueName();
    var accounts = server.parlor().accounts();
    accounts.register(Registration.of(name, name + "@example.com", TestServer.PASSWORD));
    return accounts.login(Credentials.of(name, TestServer.PASSWORD)).accessToken();
  }

  private Actor person() {
    String name = server.uniqueName();
    var id = server.parlor().users().ensure(name, name).id();
    sessions.put(id.toString(), id);
    return server.parlor().as(id);
  }

  private HttpRequest.Builder as(Actor user, String path) {
    return withCookie(user.id().toString(), path);
  }

  private HttpRequest.Builder withCookie(String session, String path) {
    return server.request(API + path).header("Cookie", "theme=dark; session=" + session);
  }

  private Optional<UserId> userOf(IncomingRequest request) throws Exception {
    String session = request.cookie("session").orElse("");
    if (session.equals("broken")) throw new IOException("secret");
    if (session.equals("unauthorized")) throw new UnauthorizedResponse();
    if (session.equals("slow")) {
      stuck.countDown();
      release.await();
    }
    return Optional.ofNullable(sessions.get(session));
  }

  private static void configure(JavalinConfig config) {
    config.router.contextPath = "/app";
    config.routes.error(404, ctx -> ctx.result("Host's 404"));
    config.routes.exception(IOException.class, (failure, ctx) -> ctx.status(418));
    config.routes.get(
        "/fails",
        ctx -> {
          throw new IOException();
        });
  }
}
