package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.bootstrap.fixture.Api;
import chat.parlor.bootstrap.fixture.Lengthy;
import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.Postgres;
import chat.parlor.bootstrap.fixture.ServerProcess;
import chat.parlor.bootstrap.fixture.ServerProcess.Exit;
import chat.parlor.testkit.internal.SampleFiles;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The jar's commands, around one archive that was taken from a busy server on H2. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Lengthy
class BackupIT {
  private static final byte[] PICTURE = SampleFiles.png(300_000);
  private static final int MAX_SENDS = 20_000;

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final AtomicInteger acknowledged = new AtomicInteger();

  private Path old;
  private String archive;
  private Person ada;
  private String oldToken;
  private String room;
  private String attachment;
  private String epoch;
  private int sentBefore;
  private List<JsonNode> history;
  private Exit restoreBesideTheServer;

  @BeforeAll
  void backUpUnderLoad(@TempDir Path folder) {
    old = folder;
    archive = folder.resolve("backup.zip").toString();
    try (var server = jar(old).start()) {
      ada = new Api(server).signUp("ada");
      oldToken = signIn(server);
      room = ada.createRoom("general");
      attachment = upload();
      send(Map.of("content", "by the north gate", "attachment_ids", List.of(attachment)));
      epoch = ada.fetch("/sync").get("epoch").asText();
      var stop = new AtomicBoolean();
      var senders = Stream.generate(() -> sendUntil(stop)).limit(2).toList();
      await().atMost(PATIENCE).until(() -> acknowledged.get() > 20);
      sentBefore = acknowledged.get();

      var backup = jar(old).run("backup", archive);

      stop.set(true);
      senders.forEach(CompletableFuture::join);
      assertThat(backup.code()).as(backup.err()).isZero();
      assertThat(backup.out()).contains(archive, "through its server", "Files: 1.");
      assertThat(backup.err()).contains("Files: 300.0 kB of 300.0 kB (100%)", "Rows: ");
      restoreBesideTheServer = jar(old).run("restore", archive);
      send(Map.of("content", "afterwards"));
      history = ada.history(room);
      assertThat(ada.fetch("/search?q=afterwards").get("messages")).hasSize(1);
      // A search is right before anything is indexed, and a stop does not wait for the indexer.
      await()
          .atMost(PATIENCE)
          .untilAsserted(
              () -> assertThat(old.resolve("data/search")).isDirectoryContaining("glob:**.si"));
      assertThat(server.stop().err()).isEmpty();
    }
  }

  @Test
  void restoringIntoPostgresIsHowOneLeavesH2(@TempDir Path folder) throws SQLException {
    try (var server = jar(folder)) {
      var database = Postgres.shared().newDatabase();
      server.with(database).start();
      assertFailed(jar(folder).with(database).run("restore", archive), "is running");
      server.stop();

      var restore = jar(folder).with(database).run("restore", archive);

      assertThat(restore.code()).as(restore.err()).isZero();
      assertRestored(server.start());
      assertFailed(jar(folder).with(database).run("restore", archive), "not empty");
      assertThat(jar(folder).with(database).run("backup", "again.zip").out())
          .contains("PostgreSQL", "Files: 1.");
    }
  }

  @Test
  void aSearchIndexThatIsNewerThanTheArchiveIsMadeAgain(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("data"));
    Files.move(old.resolve("data/search"), folder.resolve("data/search"));
    assertThat(folder.resolve("data/search")).isDirectoryContaining("glob:**/segments_*");

    assertThat(jar(folder).run("restore", archive).code()).isZero();

    try (var server = jar(folder).start()) {
      assertRestored(server);
      server.kill();
      assertThat(folder.resolve("data/control/socket")).exists();
      assertThat(jar(folder).run("backup", "stopped.zip").out())
          .contains("Files: 1.")
          .doesNotContain("through its server");
      assertThat(server.start().err()).as("a start on the stale socket").isEmpty();
    }
  }

  @Test
  void aRestoreRefusesADirectoryThatAServerIsRunningOn() {
    assertFailed(restoreBesideTheServer, "is running");
  }

  @Test
  void aDamagedArchiveIsNamedAndNothingIsCreated(@TempDir Path folder) throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of(archive));
    bytes[bytes.length / 2] ^= 1;
    Files.write(folder.resolve("damaged.zip"), bytes);

    assertFailed(jar(folder).run("restore", "damaged.zip"), "damaged");
    assertFailed(jar(folder).run("verify", "damaged.zip"), "damaged");
    assertThat(jar(folder).run("verify", archive).out()).contains("is sound");

    assertThat(folder.resolve("data")).doesNotExist();
  }

  @Test
  void filesThatAreNotInAnArchiveAreSpokenOf(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("data"));
    Files.copy(old.resolve("data/parlor.mv.db"), folder.resolve("data/parlor.mv.db"));

    var lost = jar(folder).run("backup", "lost.zip");
    var inS3 =
        jar(folder)
            .with(Map.of("PARLOR_S3_BUCKET", "chat", "PARLOR_S3_ENDPOINT", "http://127.0.0.1:1"))
            .with(Map.of("PARLOR_S3_ACCESS_KEY", "id", "PARLOR_S3_SECRET_KEY", "secret"))
            .run("backup", "s3.zip");

    assertThat(lost.code()).isEqualTo(3);
    assertThat(lost.err()).contains("missing.tsv: 1");
    assertThat(inS3.code()).isZero();
    assertThat(inS3.out()).contains("S3 are not in the archive");
  }

  private void assertRestored(ServerProcess server) {
    var visitor = new Api(server);
    visitor.withToken(oldToken).get("/me").expect(401);
    visitor.post("/auth/refresh", Map.of("refresh_token", ada.refreshToken())).expect(401);
    var again = new Person(ada.id(), "", visitor.withToken(signIn(server)));
    var restored = again.history(room);
    assertThat(restored.size()).isBetween(sentBefore, history.size() - 1);
    assertThat(restored).isEqualTo(history.subList(0, restored.size()));
    var state = again.fetch("/sync");
    assertThat(state.get("epoch").asText()).isNotEqualTo(epoch);
    assertThat(state.at("/revs/" + room)).isEqualTo(restored.get(restored.size() - 1).get("rev"));
    var link = URI.create(again.fetch("/attachments/" + attachment).get("url").asText());
    assertThat(call(HttpRequest.newBuilder(link)).body()).isEqualTo(PICTURE);
    var next = again.api().post("/rooms/" + room + "/messages", Map.of("content", "anew"));
    assertThat(next.expect(201).get("seq").asInt()).isEqualTo(restored.size() + 1);
    assertThat(again.fetch("/search?q=north").get("messages")).hasSize(1);
    assertThat(again.fetch("/search?q=anew").get("messages")).hasSize(1);
    assertThat(again.fetch("/search?q=afterwards").get("messages")).isEmpty();
  }

  /** With one signing secret everywhere, an old token fails only because its login is gone. */
  private static ServerProcess jar(Path folder) {
    return new ServerProcess(folder).with("PARLOR_JWT_SECRET", "the same secret ".repeat(3));
  }

  private static String signIn(ServerProcess server) {
    var login = Map.of("username", "ada", "password", "correct horse");
    return new Api(server).post("/auth/login", login).expect(200).get("access_token").asText();
  }

  private static void assertFailed(Exit exit, String reason) {
    assertThat(exit.err().lines().toList())
        .last()
        .asString()
        .startsWith("parlor: ")
        .contains(reason);
    assertThat(exit.out()).isEmpty();
    assertThat(exit.code()).isOne();
  }

  private CompletableFuture<Void> sendUntil(AtomicBoolean stop) {
    return CompletableFuture.runAsync(
        () -> {
          while (!stop.get() && acknowledged.get() < MAX_SENDS) send(Map.of("content", "busy"));
        },
        task -> new Thread(task).start());
  }

  private void send(Map<String, ?> message) {
    ada.api().post("/rooms/" + room + "/messages", message).expect(201);
    acknowledged.incrementAndGet();
  }

  private String upload() {
    var file = Map.of("file_name", "cat.png", "content_type", "image/png", "size", PICTURE.length);
    var upload = ada.api().post("/uploads", file).expect(201);
    var put = HttpRequest.newBuilder(URI.create(upload.get("upload_url").asText()));
    assertThat(call(put.PUT(BodyPublishers.ofByteArray(PICTURE))).statusCode()).isEqualTo(200);
    return upload.get("id").asText();
  }

  private HttpResponse<byte[]> call(HttpRequest.Builder request) {
    return http.sendAsync(request.timeout(PATIENCE).build(), BodyHandlers.ofByteArray()).join();
  }
}
