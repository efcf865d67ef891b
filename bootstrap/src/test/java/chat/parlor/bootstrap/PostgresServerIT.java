package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.bootstrap.fixture.Lengthy;
import chat.parlor.bootstrap.fixture.Postgres;
import chat.parlor.bootstrap.fixture.ServerProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Lengthy
class PostgresServerIT extends ServerContract {
  private static final String PASSWORD = "hunter2-of-the-database";

  @TempDir static Path directory;
  @AutoClose private Postgres postgres;
  private Map<String, String> database;

  @Override
  Map<String, String> newDatabase() throws SQLException {
    postgres = Postgres.startIn(directory);
    database = new HashMap<>(postgres.newDatabase());
    database.merge("PARLOR_DB_URL", "?password=" + PASSWORD, String::concat);
    return database;
  }

  @Override
  Connection connectToDatabase() throws SQLException {
    return Postgres.connect(database);
  }

  @Test
  void anOutageGives503sAndThenRecoveryWithNoRestartAndNoSecretInTheLog() throws IOException {
    var messages = "/rooms/" + room + "/messages";
    var message = Map.of("content", "a private remark", "client_id", "c1");

    postgres.stop();
    try {
      var refused = ada.api().post(messages, message);
      assertThat(refused.expect(503).get("code").asText()).isEqualTo("storage_unavailable");
      assertThat(refused.headers().firstValue("Retry-After")).isPresent();
      assertThat(visitor.get("/ready").status()).isEqualTo(503);
    } finally {
      postgres.start();
    }

    await().atMost(PATIENCE).until(() -> ada.api().post(messages, message).status() < 300);
    assertThat(bob.history(room)).hasSize(1);
    var exit = server.stop();
    assertThat(exit.out()).contains("PostgreSQL at 127.0.0.1:");
    assertThat(exit.out() + exit.err()).doesNotContain(PASSWORD, "a private remark");
    assertThat(folder.resolve("data").toFile().list()).containsExactly("outbox");
  }

  @Test
  void aDatabaseThatRefusesTheLoginIsNamedWithoutThePassword() {
    var other = new ServerProcess(folder).with(database);
    var absent = other.run("--db-url", postgres.url("absent"));
    var mistyped = other.run("--db-url", postgres.url("postgres?user=eve;password=" + PASSWORD));

    StartUpIT.assertRefused(absent, 1, "\"absent\" does not exist");
    StartUpIT.assertRefused(mistyped, 1, "role \"eve");
    assertThat(mistyped.err()).doesNotContain(PASSWORD);
  }
}
