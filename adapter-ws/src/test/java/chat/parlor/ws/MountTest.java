package chat.parlor.ws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.domain.user.UserId;
import chat.parlor.routing.HttpOptions;
import chat.parlor.routing.IncomingRequest;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.websocket.core.OpCode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sockets under a host's prefix, for users whom it knows by a cookie. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MountTest {
  private static final Duration A_TURN = Duration.ofSeconds(30);

  private final Map<String, Callable<Optional<UserId>>> sessions = new ConcurrentHashMap<>();
  private final TestServer server =
      new TestServer(
          MountTest::configure,
          (builder, clock) -> {},
          HttpOptions.defaults()
              .withPrefix("/chat")
              .withAuthentication(this::userOf)
              .withPublicUrl(URI.create("http://Public.example:80/chat"))
              .withCorsOrigins(List.of("https://friend.example", "*")));

  @AfterEach
  void hangUp() {
    server.hangUpAll();
  }

  @AfterAll
  void stop() {
    server.close();
  }

  @Test
  void theHostAloneSaysWhoMayConnect() {
    signIn("ada");
    sessions.put("broken", MountTest::fail);

    server.request("/chat/api/v1/ws", "Cookie: session=ada").expectReady();
    server.request("/chat/ws", "x-session: ada").expectReady();
    server.request("/chat/ws?session=ada").expectReady();
    assertThat(server.request("/chat/ws?token=" + server.person().token()).status).isEqualTo(401);
    assertThat(server.request("/chat/ws", "Cookie: session=broken").status).isEqualTo(503);
    assertThat(server.request("/ws", "Cookie: session=ada").status).isEqualTo(404);
  }

  @ParameterizedTest
  @CsvSource({
    "101, http://127.0.0.1",
    "101, https://127.0.0.1",
    "101, http://public.example",
    "101, https://friend.example",
    "403, http://127.0.0.1:81",
    "403, https://evil.example",
    "403, null"
  })
  void anUpgradeFromAForeignOriginIsRefused(int status, String origin) {
    signIn("ada");

    var socket = server.request("/chat/ws", "Cookie: session=ada", "Origin: " + origin);

    assertThat(socket.status).isEqualTo(status);
    if (status == 403) assertThat(socket.body().path("code").asText()).isEqualTo("foreign_origin");
  }

  @Test
  void aSocketClosesOnceTheHostNamesNobodyOrAnotherOrFails() {
    var left = connect("left");
    var replaced = connect("replaced");
    var failed = connect("failed");
    var stays = connect("stays");
    sessions.remove("left");
    sessions.put("replaced", sessions.get("stays"));
    sessions.put("failed", MountTest::fail);

    server.pass(A_TURN);

    assertThat(closeCode(left)).isEqualTo(4401);
    assertThat(closeCode(replaced)).isEqualTo(4401);
    assertThat(closeCode(failed)).isEqualTo(4408);
    assertAnswers(stays);
  }

  @Test
  void aCheckThatHangsCostsItsOwnSocketAndNoOther() {
    var slow = connect("slow");
    var other = connect("other");
    var answer = sessions.get("other");
    var checksOfOther = new AtomicInteger();
    sessions.put(
        "other",
        () -> {
          checksOfOther.incrementAndGet();
          return answer.call();
        });
    var release = new CountDownLatch(1);
    var calls = new AtomicInteger();
    sessions.put(
        "slow",
        () -> {
          calls.incrementAndGet();
          release.await();
          return Optional.empty();
        });

    try {
      for (int turn = 1; turn <= 2; turn++) {
        int expected = turn;
        server.pass(A_TURN);
        await().until(() -> calls.get() == 1 && checksOfOther.get() == expected);
        assertAnswers(slow);
        assertAnswers(other);
      }
      server.pass(Duration.ofSeconds(10));

      assertThat(closeCode(slow)).isEqualTo(4408);
      assertThat(calls).hasValue(1);
      assertAnswers(other);
    } finally {
      release.countDown();
    }
  }

  @Test
  void theHostIsAskedAgainAndAgain() {
    var socket = connect("again");
    var answer = sessions.get("again");
    var calls = new AtomicInteger();
    sessions.put("again", () -> calls.incrementAndGet() < 3 ? answer.call() : Optional.empty());

    for (int turn = 1; turn <= 3; turn++) {
      assertAnswers(socket);
      int expected = turn;
      server.pass(A_TURN);
      await().until(() -> calls.get() == expected);
    }

    assertThat(closeCode(socket)).isEqualTo(4401);
  }

  @Test
  void aSocketLastsAsLongAsItsServletSession() throws Exception {
    signIn("ada");
    var enter = HttpRequest.newBuilder(server.uri("http", "/enter")).build();
    var entered = server.http.send(enter, BodyHandlers.discarding()).headers();
    String cookie = entered.firstValue("Set-Cookie").orElseThrow().split(";", 2)[0];
    var socket = server.request("/chat/ws", "Cookie: " + cookie);
    socket.expectReady();
    var answer = sessions.get("ada");
    var checked = new CountDownLatch(1);
    sessions.put(
        "ada",
        () -> {
          checked.countDown();
          return answer.call();
        });
    server.pass(A_TURN);
    await().until(() -> checked.getCount() == 0);
    assertAnswers(socket);

    var leave = HttpRequest.newBuilder(server.uri("http", "/leave")).header("Cookie", cookie);
    server.http.send(leave.build(), BodyHandlers.discarding());
    server.pass(A_TURN);

    assertThat(closeCode(socket)).isEqualTo(4401);
  }

  private static void configure(JavalinConfig config) {
    config.routes.get("/enter", ctx -> ctx.sessionAttribute("name", "ada"));
    config.routes.get("/leave", ctx -> ctx.req().getSession().invalidate());
  }

  private static void assertAnswers(RawClient socket) {
    socket.send("{'type':'ping','ref':1}");
    assertThat(socket.next("ack").json().path("ref").asInt()).isEqualTo(1);
  }

  private static int closeCode(RawClient socket) {
    return socket.next(OpCode.CLOSE).closeCode();
  }

  private RawClient connect(String name) {
    signIn(name);
    var socket = server.request("/chat/ws", "Cookie: session=" + name);
    socket.expectReady();
    return socket;
  }

  private void signIn(String name) {
    var user = server.parlor.users().ensure(name, name).id();
    sessions.put(name, () -> Optional.of(user));
  }

  private Optional<UserId> userOf(IncomingRequest request) throws Exception {
    var session =
        request
            .cookie("session")
            .or(() -> request.sessionAttribute("name", String.class))
            .or(() -> request.header("X-Session"))
            .or(() -> request.queryParam("session"));
    return sessions.getOrDefault(session.orElse(""), Optional::empty).call();
  }

  private static Optional<UserId> fail() throws IOException {
    throw new IOException("The session store is down");
  }
}
