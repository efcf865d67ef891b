package chat.parlor.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedServer.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BadInputTest {
  private static final int MIB = 1 << 20;

  private final TestServer server;
  private final Client ada;
  private final String room;
  private final String messages;

  BadInputTest(TestServer server) {
    this.server = server;
    ada = server.newUser();
    room = ada.newRoom();
    messages = "/rooms/" + room + "/messages";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/x-www-form-urlencoded",
        "text/plain; charset=nonsense",
        "multipart/form-data; charset"
      })
  void aBodyIsJsonWhateverItsContentType(String type) {
    ada.call("POST", messages, BodyPublishers.ofString("\uFEFF{\"content\":\"a+b=100% é&\"}"), type)
        .is(201)
        .has("/content", "a+b=100% é&");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "[]",
        "{\"content\":\"secret\"} x",
        "{\"content\":secret}",
        "content=secret"
      })
  void aBodyThatIsNotOneObjectIsRefusedAndNotQuoted(String body) {
    assertThat(ada.postText(messages, body).isRefused(400, "invalid_json").body())
        .doesNotContain("secret");
  }

  @ParameterizedTest
  @ValueSource(strings = {"7", "null", "{}", "\"a\\u0000\"", "\"a\\ud83d\""})
  void contentThatCannotBeStoredIsRefusedByName(String value) {
    ada.postText(messages, "{\"content\":" + value + "}").faults("content");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\u0000", "\\ud83d"})
  void textThatCannotBeStoredFailsNoRoute(String odd) {
    String text = "\"abcdefgh" + odd + "\"";

    ada.postText("/rooms", "{\"name\":%1$s,\"description\":%1$s}".formatted(text))
        .faults("name", "description");
    ada.postText(messages, "{\"content\":\"a\",\"client_id\":%s}".formatted(text))
        .faults("client_id");
    ada.postText(
            "/auth/register",
            "{\"username\":%1$s,\"email\":%1$s,\"password\":%1$s}".formatted(text))
        .faults("username", "email", "password");
    ada.postText("/auth/login", "{\"username\":%1$s,\"password\":%1$s}".formatted(text))
        .faults("username");
    ada.postText("/auth/refresh", "{\"refresh_token\":%s}".formatted(text)).is(401);
  }

  @Test
  void aBodyMayHaveOneMebibyteWhetherOrNotItIsChunked() {
    ada.call("POST", messages, BodyPublishers.ofByteArray(padded(MIB))).is(201);
    ada.call("POST", messages, chunked(padded(MIB))).is(201);
    ada.call("POST", messages, BodyPublishers.ofByteArray(padded(MIB + 1)))
        .isRefused(413, "body_too_large");
    ada.call("POST", messages, chunked(padded(MIB + 1))).isRefused(413, "body_too_large");
  }

  @Test
  void aClientThatSendsAllBeforeItReadsStillGetsTheRefusal() throws IOException {
    assertThat(
            server.sendRaw(
                "POST /api/v1/auth/login HTTP/1.1\r\nContent-Length: " + 20 * MIB,
                " ".repeat(20 * MIB)))
        .startsWith("HTTP/1.1 413");
  }

  @Test
  void aClientThatAsksFirstIsNotToldToSendTooMuch() throws IOException {
    assertThat(
            server.sendRaw(
                "POST /api/v1/auth/login HTTP/1.1\r\nExpect: 100-continue\r\nContent-Length: "
                    + 2 * MIB,
                ""))
        .startsWith("HTTP/1.1 413");
  }

  @Test
  void aBodyDeclaredTooLargeIsRefusedBeforeItIsSent() throws IOException {
    assertThat(
            server.sendRaw("POST /api/v1/auth/login HTTP/1.1\r\nContent-Length: 5000000000", "{"))
        .startsWith("HTTP/1.1 413")
        .contains("body_too_large");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Content-Length: 100", "Transfer-Encoding: chunked"})
  void aBodyThatBreaksOffIsRefused(String framing) throws IOException {
    assertThat(server.sendRaw("POST /api/v1/auth/login HTTP/1.1\r\n" + framing, "9\r\n{\"a"))
        .startsWith("HTTP/1.1 400");
  }

  @ParameterizedTest
  @CsvSource({
    "limit, 0",
    "limit, 101",
    "limit, -1",
    "limit, ten",
    "limit, 1.5",
    "limit, 4294967297",
    "limit, 1&limit=2",
    "before, yesterday",
    "before, %2B1000000000-01-01T00:00:00Z",
    "before, 2026-02-30T00:00:00Z",
    "before_seq, -1",
    "after_seq, 99999999999999999999",
    "cursor, nonsense",
    "cursor, %00",
    "cursor, %FF"
  })
  void aBadParameterIsRefusedByName(String name, String value) {
    ada.get(messages + "?" + name + "=" + value).faults(name);
  }

  @Test
  void everyListRefusesABadLimitOrCursor() {
    for (String list :
        List.of(
            "/users",
            "/rooms",
            "/rooms/discover",
            "/rooms/unread-counts",
            "/rooms/conversations",
            "/rooms/" + room + "/members",
            "/rooms/" + room + "/bans",
            "/rooms/" + room + "/invitations",
            "/rooms/" + room + "/invite-links",
            "/invitations",
            "/conversations/" + room + "/pins",
            "/messages/" + ada.say(room, "root") + "/thread",
            "/me/notifications",
            "/dms/unread-counts",
            "/dms/conversations",
            "/conversations")) {
      ada.get(list + "?limit=101").faults("limit");
      ada.get(list + "?cursor=!").faults("cursor");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"%", "%zz", "%-1", "%00", "%C3", "%ED%A0%80"})
  void aSearchThatCannotBeDecodedIsRefusedAndNotDropped(String value) throws IOException {
    assertThat(rawGet("/users?q=" + value))
        .startsWith("HTTP/1.1 400")
        .contains("\"fields\":{\"q\":");
  }

  @Test
  void aSearchMayBeTypedWithoutEscapes() throws IOException {
    String name = "会议" + server.uniqueName();
    ada.post("/rooms", "name", name).is(201);

    assertThat(rawGet("/rooms/discover?q=" + name)).contains(name);
  }

  @Test
  void aLinkNamesNoHostAndNeverOutgrowsTheHeaders() throws IOException {
    server.newUser();

    assertThat(rawGet("/users?limit=1"))
        .contains("Link: </api/v1/users?limit=1&cursor=")
        .doesNotContain("elsewhere");
    assertThat(ada.get("/users?limit=1&x=" + "a".repeat(4_000)).is(200).next()).isPresent();
    ada.get("/users?limit=1&x=" + "!".repeat(7_000)).faults("query");
  }

  @Test
  void anIdThatIsNoUuidIsRefusedByName() throws IOException {
    ada.get("/rooms/1-1-1-1-1").faults("room_id");
    ada.get("/conversations/7").faults("conversation_id");
    ada.delete("/messages/undefined").faults("message_id");
    ada.post("/rooms/" + room + "/members/me/remove").faults("user_id");
    assertThat(rawGet("/rooms/%u0041")).startsWith("HTTP/1.1 400").contains("invalid_input");
    assertThat(rawGet("/rooms/%zz")).startsWith("HTTP/1.1 400");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/api/v1", "/api/v1/", "/api/v1/nothing", "/api/v1/rooms/a/b/c"})
  void anUnknownPathIsAJsonError(String path) {
    server
        .send(server.request(path).header("Accept", "text/html"))
        .isRefused(404, "route_not_found");
  }

  @ParameterizedTest
  @ValueSource(strings = {"DELETE", "OPTIONS", "PROPFIND", "AFTER"})
  void aWrongMethodIsToldTheRightOnes(String method) {
    Answer answer =
        server.send(server.request("/api/v1/rooms").method(method, BodyPublishers.noBody()));

    assertThat(answer.isRefused(405, "method_not_allowed").header("Allow"))
        .isEqualTo("GET, POST, HEAD");
  }

  private String rawGet(String path) throws IOException {
    return server.sendRaw(
        "GET /api/v1" + path + " HTTP/1.1\r\nAuthorization: Bearer " + ada.token(), "");
  }

  private static byte[] padded(int size) {
    String json = "{\"content\":\"hi\"}";
    return (json + " ".repeat(size - json.length())).getBytes(UTF_8);
  }

  private static BodyPublisher chunked(byte[] body) {
    return BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body));
  }
}
