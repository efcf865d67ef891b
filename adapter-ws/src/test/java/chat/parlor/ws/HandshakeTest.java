package chat.parlor.ws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

class HandshakeTest extends SharedServerTest {
  @ParameterizedTest
  @ValueSource(strings = {"/ws", "/api/v1/ws"})
  void aTokenIsTakenFromTheHeaderOrTheQuery(String path) {
    server.request(path, "Authorization: bearer " + ada.token()).expectReady();
    server.request(path + "?token=" + ada.token()).expectReady();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/ws", "/api/v1/ws"})
  void aPlainGetIsToldToUpgrade(String path) throws Exception {
    var response =
        server.http.send(
            HttpRequest.newBuilder(server.uri("http", path)).build(),
            HttpResponse.BodyHandlers.ofString());

    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.headers().firstValue("Content-Type")).contains("application/json");
    assertThat(Client.parse(response.body()).get("code").asText()).isEqualTo("upgrade_required");
  }

  @Test
  void aTokenThatIsNotGoodIsRefusedBeforeTheUpgrade() {
    assertRefused(server.request("/ws"), 401, "missing_token");
    assertRefused(server.request("/ws?token=nonsense"), 401, "invalid_token");
    server.parlor.accounts().logout(bob.grant().refreshToken());
    assertRefused(server.request("/ws?token=" + bob.token()), 401, "login_ended");
    server.pass(Duration.ofMinutes(16));
    var expired = server.request("/ws?token=" + ada.token());
    assertRefused(expired, 401, "token_expired");
    assertThat(expired.headers).containsEntry("WWW-Authenticate", "Bearer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sec-WebSocket-Key:", "Sec-WebSocket-Version: 8", "Upgrade:"})
  void aMalformedUpgradeIsRefusedAndTakesNoPlace(String header) {
    for (int i = 0; i < 101; i++) {
      try (var refused = server.request("/ws?token=" + ada.token(), header)) {
        assertRefused(refused, 400, "upgrade_required");
      }
    }
    assertThat(ada.isOnline()).isFalse();
  }

  @Test
  void aMalformedAddressIsNoServerErrorAndIsNotLogged() {
    var log = new ListAppender<ILoggingEvent>();
    var root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    log.start();
    root.addAppender(log);
    try {
      for (String rest : List.of("", "&a=%zz", "&a=%ff", "&a=|{}\"", "%", "&token=b")) {
        assertThat(server.request("/ws?token=" + ada.token() + rest).status).isIn(101, 400, 401);
      }
    } finally {
      root.detachAppender(log);
    }
    assertThat(log.list).isEmpty();
  }

  @Test
  void readyComesBeforeTheAnswerToAFrameThatDidNotWaitForIt() {
    for (int i = 0; i < 20; i++) {
      var socket = server.request("/ws?token=" + ada.token());
      socket.send("not JSON");
      socket.expectReady();
      assertThat(socket.read().is("error")).isTrue();
    }
  }

  @Test
  void exactlyAHundredOfAUsersRacingSocketsAreLetIn() throws Exception {
    Callable<RawClient> connect = () -> server.request("/ws?token=" + ada.token());
    var pool = Executors.newFixedThreadPool(16);
    var byStatus = new HashMap<Integer, List<RawClient>>();
    try {
      for (var attempt : pool.invokeAll(Collections.nCopies(130, connect))) {
        byStatus.computeIfAbsent(attempt.get().status, s -> new ArrayList<>()).add(attempt.get());
      }
    } finally {
      pool.shutdown();
    }

    assertThat(byStatus.get(101)).hasSize(100);
    assertThat(byStatus.get(429)).hasSize(30);
    assertRefused(byStatus.get(429).get(0), 429, "too_many_sockets");
    assertThat(byStatus.get(429).get(0).headers).containsKey("Retry-After");
    server.connect(bob);

    byStatus.get(101).get(0).close();
    await().until(() -> connect.call().status == 101);
    assertThat(connect.call().status).isEqualTo(429);
  }

  @Test
  void signingOutClosesThatLoginsSocketsAndNoOthers() {
    var phone = server.connectRaw(ada);
    var laptop = server.connect(server.signInAgain(ada));

    server.parlor.accounts().logout(ada.grant().refreshToken());
    phone.send(SEND, 1, room, "too late");
    bob.actor().messages().send(room, "afterwards");

    assertThat(phone.read().closeCode()).isEqualTo(4401);
    assertThat(laptop.next("message.created").get("content").asText()).isEqualTo("afterwards");
    assertThat(laptop.ask(SEND, 1, room, "next").at("/payload/seq").asInt()).isEqualTo(2);
  }

  private static void assertRefused(RawClient client, int status, String code) {
    assertThat(client.status).isEqualTo(status);
    assertThat(client.headers).containsEntry("Content-Type", "application/json");
    assertThat(client.body().get("code").asText()).isEqualTo(code);
  }
}
