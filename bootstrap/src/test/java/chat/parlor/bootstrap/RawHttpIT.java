package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.bootstrap.fixture.Json;
import chat.parlor.bootstrap.fixture.ServerProcess;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What no HTTP client would send, or would let a test watch. */
class RawHttpIT {
  private static final String TOKEN = "a-token-for-no-log";

  private static ServerProcess server;

  record Case(String line, String header, int status, String code) {}

  @BeforeAll
  static void start(@TempDir Path folder) {
    server = new ServerProcess(folder).with("PARLOR_DIALECTS", "chatx");
    server.start();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  static List<Case> refusals() {
    var query = "?token=" + TOKEN;
    return List.of(
        new Case("GET /api/v1/%zz" + query + " HTTP/1.1", "A: b", 400, "bad_request"),
        new Case("DELETE /../x" + query + " HTTP/1.1", "Accept: text/html", 400, "bad_request"),
        new Case("GET /health" + query + " HTTP/1.1", "No colon \"" + TOKEN, 400, "bad_request"),
        new Case("POST /api/v1/rooms HTTP/1.1", "Content-Length: many", 400, "bad_request"),
        new Case(
            "GET /health" + query + "x".repeat(9_000) + " HTTP/1.1", "A: b", 414, "uri_too_long"),
        new Case(
            "PUT /health HTTP/1.1",
            "Cookie: " + TOKEN + "x".repeat(9_000),
            431,
            "headers_too_large"),
        new Case("GET /nowhere HTTP/1.1", "A: b", 404, "route_not_found"),
        new Case("GET /nowhere HTTP/1.1", "Sec-WebSocket-Key: a2V5", 404, "route_not_found"),
        new Case("GET /dialects/lair/api/v1/rooms HTTP/1.1", "A: b", 404, "route_not_found"),
        new Case("PUT /api/v1/me/unread HTTP/1.1", "A: b", 405, "method_not_allowed"),
        new Case("GET /docs/%u0041 HTTP/1.1", "A: b", 400, "bad_request"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("refusals")
  void aRequestThatReachesNoRouteGetsTheApisErrorShapeAndIsNotLogged(Case each) throws IOException {
    try (var socket = connect(server)) {
      write(socket, head(each.line(), each.header()));
      var reply = readToEnd(socket).split("\r\n\r\n", 2);

      assertThat(reply[0]).startsWith("HTTP/1.1 " + each.status()).contains("application/json");
      assertThat(Json.parse(reply[1]).get("code").asText()).isEqualTo(each.code());
      assertThat(Json.parse(reply[1]).get("error").asText()).endsWith(".");
      assertThat(server.err()).isEmpty();
    }
  }

  @Test
  void underADialectSuchARequestGetsTheDialectsShape() throws IOException {
    try (var socket = connect(server)) {
      write(
          socket, head("GET /dialects/chatx/auth/users HTTP/1.1", "Cookie: " + "x".repeat(9_000)));

      assertThat(readToEnd(socket))
          .startsWith("HTTP/1.1 431")
          .contains("\"error\":\"request too large\"");
    }
  }

  @Test
  void aRequestUnderWayAtSigtermIsStillAnswered(@TempDir Path folder) throws IOException {
    var body = "{\"username\": \"ada\", \"password\": \"correct horse\"}";
    try (var stopping = new ServerProcess(folder).start();
        var socket = connect(stopping)) {
      var headers = "Expect: 100-continue\r\nContent-Length: " + body.length();
      write(socket, head("POST /api/v1/auth/login HTTP/1.1", headers));
      var goAhead = "HTTP/1.1 100 Continue\r\n\r\n";
      assertThat(socket.getInputStream().readNBytes(goAhead.length()))
          .asString()
          .isEqualTo(goAhead);

      var exit = CompletableFuture.supplyAsync(stopping::stop);
      await()
          .pollInterval(Duration.ofMillis(10))
          .atMost(PATIENCE)
          .until(() -> !isListening(stopping));
      write(socket, body);

      assertThat(readToEnd(socket)).startsWith("HTTP/1.1 503").contains("\"stopping\"");
      assertThat(exit.join().err()).isEmpty();
    }
  }

  private static boolean isListening(ServerProcess target) {
    try (var probe = connect(target)) {
      return probe.isConnected();
    } catch (IOException e) {
      return false;
    }
  }

  private static Socket connect(ServerProcess target) throws IOException {
    var socket = new Socket(target.url().getHost(), target.url().getPort());
    socket.setSoTimeout((int) PATIENCE.toMillis());
    return socket;
  }

  private static String head(String line, String header) {
    return line + "\r\nHost: localhost\r\nConnection: close\r\n" + header + "\r\n\r\n";
  }

  private static void write(Socket socket, String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(ISO_8859_1));
  }

  private static String readToEnd(Socket socket) throws IOException {
    return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
  }
}
