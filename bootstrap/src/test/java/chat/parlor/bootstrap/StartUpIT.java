package chat.parlor.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import chat.parlor.bootstrap.fixture.Api;
import chat.parlor.bootstrap.fixture.ServerProcess;
import chat.parlor.bootstrap.fixture.ServerProcess.Exit;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartUpIT {
  private static final String SECRET = "hunter2-hunter2-hunter2-hunter2-hunter2";

  @TempDir Path folder;
  @AutoClose ServerProcess server;

  @BeforeEach
  void prepare() {
    server = new ServerProcess(folder);
  }

  /** The start ended with this code, and printed one line, which has these words. */
  static void assertRefused(Exit exit, int code, String... words) {
    assertThat(exit.err()).hasLineCount(1).startsWith("parlor: ").contains(words);
    assertThat(exit.err()).doesNotContain("Exception", SECRET);
    assertThat(exit.out()).isEmpty();
    assertThat(exit.code()).isEqualTo(code);
  }

  @Test
  void itSaysWhereItListensAndKeepsItsDataPrivate() throws IOException {
    server.withJvmFlags("-Xlog:class+load:file=classes.log");
    server.start("--public-url", "https://chat.example.com");

    var data = folder.toRealPath().resolve("data");
    assertThat(server.out().lines())
        .containsExactly(
            "Parlor is listening on http://127.0.0.1:" + server.url().getPort(),
            "Public URL: https://chat.example.com",
            "Data directory: " + data,
            "Files: " + data.resolve("files"),
            "Mail: files in " + data.resolve("outbox"),
            "API reference: " + server.url() + "/docs");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data)))
        .isEqualTo("rwx------");
    assertThat(new Api(server).get("/ready").status()).isEqualTo(200);
    assertThat(server.stop().err()).isEmpty();
    assertThat(folder.resolve("classes.log"))
        .content()
        .as("what only a cluster needs is not loaded")
        .contains(" io.javalin.")
        .doesNotContain(" io.lettuce.", " io.netty.");
  }

  @Test
  void linksStartWithThePublicUrl() {
    var ada = new Api(server.start("--public-url", "https://example.com/chat/")).signUp("ada");

    var link = ada.api().post("/rooms/" + ada.createRoom("a") + "/invite-links", Map.of());

    assertThat(link.expect(201).get("url").asText()).startsWith("https://example.com/chat/#/join?");
  }

  @Test
  void accountSettingsTakeEffect() {
    var visitor = new Api(server.with("PARLOR_JWT_SECRET", SECRET).start());
    var ada = visitor.signUp("ada");
    server.stop();

    server.start("--jwt-secret", SECRET + "-rotated", "--password-min-length", "20");

    assertThat(ada.api().get("/me").status()).isEqualTo(401);
    var bob = Map.of("username", "bob", "email", "bob@example.com", "password", "x".repeat(19));
    assertThat(visitor.post("/auth/register", bob).expect(400).at("/fields/password").asText())
        .contains("20");
  }

  @Test
  void helpListsEverySettingAndShowsNoSecret() {
    var exit = server.with("PARLOR_JWT_SECRET", SECRET).run("--db-password", SECRET, "--help");

    for (var setting : Setting.values()) {
      assertThat(exit.out()).contains(setting.flag(), setting.variable());
    }
    assertThat(exit.out()).doesNotContain(SECRET);
    assertThat(exit).isEqualTo(new Exit(0, exit.out(), ""));
    assertThat(folder.resolve("data")).doesNotExist();
  }

  @Test
  void versionIsTheProjects() {
    assertThat(server.run("--version"))
        .isEqualTo(new Exit(0, "Parlor " + System.getProperty("parlor.version") + "\n", ""));
  }

  @Test
  void aWrongValueIsNamedAndNothingIsCreated() {
    assertRefused(server.with("PARLOR_BCRYPT_COST", "3").run(), 2, "PARLOR_BCRYPT_COST", "4 to 31");
    assertThat(folder.resolve("data")).doesNotExist();
  }

  @Test
  void aMalformedDatabaseUrlIsNotEchoedByTheDriver() {
    var url = "jdbc:postgresql://127.0.0.1:1?password=" + SECRET;

    assertRefused(server.run("--db-url", url), 2, "PARLOR_DB_URL");
  }

  @Test
  void redisWithH2IsRefusedAndNothingIsCreated() {
    var exit = server.run("--redis-url", "redis://:" + SECRET + "@127.0.0.1:1");

    assertRefused(exit, 2, "PARLOR_REDIS_URL", "PARLOR_DB_URL", "not H2");
    assertThat(folder.resolve("data")).doesNotExist();
  }

  @Test
  void aTakenPortIsNamedAndNothingIsCreated() throws IOException {
    try (var taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      var port = String.valueOf(taken.getLocalPort());

      assertRefused(server.run("--port", port), 1, "port " + port, "in use");
      assertThat(folder.resolve("data")).doesNotExist();
    }
  }

  @Test
  void aDataDirectoryThatCannotBeCreatedIsNamed() throws IOException {
    var file = Files.createFile(folder.resolve("file"));

    assertRefused(server.run("--data-dir", file.toString()), 1, file.toString(), "in the way");
    assertRefused(server.run("--data-dir", file + "/data"), 1, file + "/data", "cannot be created");
  }

  @Test
  void anUnwritableDataDirectoryIsNamed() throws IOException {
    var data = Files.createDirectory(folder.resolve("data"));
    Files.setPosixFilePermissions(data, PosixFilePermissions.fromString("r-x------"));
    assumeFalse(Files.isWritable(data), "This user may write anywhere.");

    assertRefused(server.run(), 1, data.toString(), "not writable");
  }

  @Test
  void anUnreachableDatabaseIsNamedWithoutItsPassword() throws IOException {
    // Bound but not listening: it refuses connections, and nobody else can take the port.
    try (var reserved = new Socket()) {
      reserved.bind(new InetSocketAddress("127.0.0.1", 0));
      var place = "127.0.0.1:" + reserved.getLocalPort() + "/chat";
      server.with("PARLOR_DB_URL", "jdbc:postgresql://" + place + "?password=" + SECRET);

      assertRefused(server.run(), 1, place, "cannot be reached");
    }
  }

  @Test
  void aDatabaseThatNeverAnswersDoesNotHangTheStart() throws IOException {
    try (var silent = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
      var url = "jdbc:postgresql://127.0.0.1:" + silent.getLocalPort() + "/chat";

      assertRefused(server.run("--db-url", url), 1, "cannot be reached");
    }
  }
}
