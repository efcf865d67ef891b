package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.bootstrap.fixture.Api;
import chat.parlor.bootstrap.fixture.Json;
import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.Postgres;
import chat.parlor.bootstrap.fixture.Reply;
import chat.parlor.bootstrap.fixture.ServerProcess;
import chat.parlor.testkit.internal.SampleFiles;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All that the real jar prints, at its most verbose, while requests succeed and fail. */
class LogsIT {
  private static final String HEADER = "X-Request-Id";
  private static final String WORD = "xylophone";
  private static final String TEXT = WORD + "\n2030-01-01T00:00:00.000Z ERROR forged\"}";
  private static final String MADE = "[0-9a-f]{16}";

  @ParameterizedTest
  @ValueSource(strings = {"plain", "json"})
  void linesNameTheirRequestAndHoldNothingOfAUsers(String format, @TempDir Path folder)
      throws IOException, SQLException {
    var database = Postgres.shared().newDatabase();
    try (var server = new ServerProcess(folder).with(database)) {
      server.start("--log-level=debug", "--log-format=" + format);
      var ada = new Api(server).signUp("ada");
      String room = ada.createRoom("general");
      var secrets = new ArrayList<>(List.of(WORD, "forged", "correct horse", "eyJ", room));
      secrets.add(ada.refreshToken());
      secrets.addAll(useNormally(server, ada, room));
      secrets.add(loseAFile(folder, ada, room));
      failInTheDatabase(database, ada, room);
      await().atMost(PATIENCE).until(() -> server.err().contains("A socket closed: client"));

      var exit = server.stop();

      assertThat(exit.out() + exit.err()).doesNotContain(secrets);
      var entries = format.equals("json") ? fromJson(exit) : fromPlain(exit);
      assertThat(entries)
          .anyMatch(is("INFO search GET /api/v1/search 200 [0-9.]+ ms"))
          .anyMatch(
              is("INFO failing POST /api/v1/rooms/\\{room_id}/messages 500 internal_error .*"))
          .anyMatch(is("ERROR failing POST \\S+ failed .*Redacted.* at chat.parlor.*"))
          .anyMatch(is("WARN outage Refusing work.*"))
          .anyMatch(is("WARN download The bytes of upload .* are missing."))
          .anyMatch(is("INFO socket GET /ws 101 .*"))
          .anyMatch(is("ERROR socket A WebSocket request failed .*"))
          .anyMatch(is("DEBUG socket A frame was refused: internal_error"))
          .anyMatch(is("DEBUG socket A socket closed: client"))
          .anyMatch(is("INFO " + MADE + " \\w+ none 414 uri_too_long .*"))
          .anyMatch(is("INFO " + MADE + " OTHER none 404 route_not_found .*"))
          .allMatch(is("[A-Z]+ (search|failing|outage|download|socket|" + MADE + ") .*"));
    }
  }

  @Test
  void aSaneIdIsEchoedAndAnyOtherIsReplacedAndByDefaultNothingIsLogged(@TempDir Path folder) {
    try (var server = new ServerProcess(folder).start()) {
      var api = new Api(server);
      String sane = "Root=1-67891233-abcdef:0/a+b_c.d";

      for (String path : List.of("/health", "/api/v1/rooms", "/", "/nothing", "/ws")) {
        assertThat(idOf(api.withHeader(HEADER, sane).get(server.url().resolve(path))))
            .isEqualTo(sane);
      }
      var made = new ArrayList<String>();
      for (String odd : List.of("", "two words", "a\"b", "a]b", "${x}", "x".repeat(129))) {
        made.add(idOf(api.withHeader(HEADER, odd).get("/health")));
      }
      made.add(idOf(api.get("/health")));
      made.add(idOf(api.get("/health?" + "x".repeat(9_000))));

      assertThat(made).doesNotHaveDuplicates().allMatch(is(MADE));
      assertThat(server.stop().err()).isEmpty();
    }
  }

  @Test
  void aStartThatFailsSaysSoInJson(@TempDir Path folder) {
    var exit = new ServerProcess(folder).run("--log-format=json", "--bcrypt-cost=1");

    assertThat(exit.code()).isEqualTo(2);
    assertThat(exit.err()).hasLineCount(1);
    assertThat(Json.parse(exit.err()).get("level").asText()).isEqualTo("ERROR");
    assertThat(Json.parse(exit.err()).get("message").asText()).contains("PARLOR_BCRYPT_COST");
  }

  /** Gives the tokens that it came by. */
  private static List<String> useNormally(ServerProcess server, Person ada, String room) {
    var api = ada.api();
    api.post("/rooms/" + room + "/messages", Map.of("content", TEXT)).expect(201);
    api.post("/rooms/" + room + "/messages", Map.of("content", List.of(TEXT))).expect(400);
    api.withHeader(HEADER, "search").get("/search?q=" + WORD).expect(200);
    api.get("/search?q=" + WORD.repeat(1_000)).expect(414);
    api.get("/rooms/" + WORD + "%0Aforged").expect(400);
    api.call(WORD, "/" + WORD, Map.of()).expect(404);
    api.withHeader(HEADER, WORD + " forged").get("/" + WORD).expect(404);
    api.withToken(WORD).get(server.url().resolve("/ws?token=" + WORD)).expect(400);
    api.post("/auth/login", Map.of("username", WORD, "password", WORD)).expect(401);
    api.post("/auth/refresh", Map.of("refresh_token", ada.refreshToken())).expect(200);
    String link =
        api.post("/rooms/" + room + "/invite-links", Map.of()).expect(201).get("token").asText();
    api.post("/rooms/join-by-link", Map.of("token", link)).expect(200);
    return List.of(link);
  }

  /** A download logs from a thread of its own. Gives the secret part of its link. */
  private static String loseAFile(Path folder, Person ada, String room) throws IOException {
    var declared = Map.of("file_name", WORD + ".png", "content_type", "image/png", "size", 100);
    var upload = ada.api().post("/uploads", declared).expect(201);
    String id = upload.get("id").asText();
    var put =
        HttpRequest.newBuilder(URI.create(upload.get("upload_url").asText()))
            .header("Content-Type", "image/png")
            .PUT(BodyPublishers.ofByteArray(SampleFiles.png(100)));
    HttpClient.newHttpClient().sendAsync(put.build(), BodyHandlers.discarding()).join();
    ada.api()
        .post("/rooms/" + room + "/messages", Map.of("attachment_ids", List.of(id)))
        .expect(201);
    var link = URI.create(ada.fetch("/attachments/" + id).get("url").asText());
    try (var files = Files.walk(folder.resolve("data"))) {
      for (Path file : files.filter(path -> path.toString().contains(id)).toList()) {
        if (Files.isRegularFile(file)) Files.deleteIfExists(file);
      }
    }
    assertThat(ada.api().withHeader(HEADER, "download").get(link).status()).isGreaterThan(400);
    return link.getRawQuery();
  }

  /** The database's own errors quote the text that it was given. */
  private static void failInTheDatabase(Map<String, String> database, Person ada, String room)
      throws SQLException {
    try (var connection = Postgres.connect(database);
        var statement = connection.createStatement();
        var socket = ada.api().withHeader(HEADER, "socket").connect()) {
      statement.execute("ALTER TABLE parlor_messages ADD CHECK (content::int > 0) NOT VALID");
      var failing = ada.api().withHeader(HEADER, "failing");
      failing.post("/rooms/" + room + "/messages", Map.of("content", TEXT)).expect(500);
      socket.send(Map.of("type", "send", "conversation_id", room, "content", TEXT, "ref", TEXT));
      assertThat(socket.await("error").get("code").asText()).isEqualTo("internal_error");

      statement.execute("ALTER TABLE parlor_logins RENAME TO elsewhere");
      ada.api().withHeader(HEADER, "outage").get("/search?q=" + WORD).expect(503);
    }
  }

  /** Each entry of the log as its level, request id, message and stack trace, on one line. */
  private static List<String> fromJson(ServerProcess.Exit exit) {
    assertThat(exit.out().lines().map(line -> Json.parse(line).get("message").asText()))
        .anyMatch(is("Parlor is listening on .*"));
    List<JsonNode> entries = exit.err().lines().map(Json::parse).toList();
    assertThat(entries)
        .anySatisfy(
            entry -> {
              assertThat(entry.path("route").asText()).isEqualTo("/api/v1/search");
              assertThat(entry.path("status").intValue()).isEqualTo(503);
              assertThat(entry.path("code").asText()).isEqualTo("storage_unavailable");
              assertThat(entry.path("duration_ms").doubleValue()).isPositive();
            });
    return entries.stream()
        .map(
            entry ->
                List.of("level", "request_id", "message", "stack_trace").stream()
                    .map(field -> entry.path(field).asText().replace('\n', ' '))
                    .reduce("", (line, field) -> (line + " " + field).strip()))
        .toList();
  }

  private static List<String> fromPlain(ServerProcess.Exit exit) {
    String head = "^[0-9T:.-]{23}Z ([A-Z]+) +\\[[^]]+] \\[([^]]+)] \\S+: ";
    return exit.err()
        .replace("\n\t", " ")
        .lines()
        .map(line -> line.replaceFirst(head, "$1 $2 "))
        .toList();
  }

  private static Predicate<String> is(String pattern) {
    return text -> text.matches(pattern);
  }

  private static String idOf(Reply reply) {
    var ids = reply.headers().allValues(HEADER);
    assertThat(ids).hasSize(1);
    return ids.get(0);
  }
}
