package chat.parlor.jdbi.internal.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import chat.parlor.application.storage.StorageException;
import chat.parlor.jdbi.Chat;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.jdbi.Sql;
import chat.parlor.jdbi.TestPostgres;
import chat.parlor.jdbi.internal.sql.Dialect;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MigrationsTest {
  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void parlorSharesASchemaWithItsHost(String kind) {
    var source = Sql.empty(kind);
    Sql.run(source, "CREATE TABLE users (name VARCHAR)");
    Sql.run(source, "INSERT INTO users VALUES ('theirs')");

    Chat.on(JdbiStorage.of(source)).close();

    assertThat(Sql.tables(source))
        .contains("parlor_messages")
        .filteredOn(table -> !table.startsWith("parlor_"))
        .containsExactly("users");
    assertThat(Sql.rows(source, "SELECT name FROM users")).containsExactly("theirs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void dataOfANewerFormatIsRefused(String kind) {
    var source = Sql.empty(kind);
    JdbiStorage.of(source).open().close();
    Sql.run(source, "INSERT INTO parlor_migrations VALUES (999, 'later', 'x', CURRENT_TIMESTAMP)");

    assertThatExceptionOfType(StorageException.class)
        .isThrownBy(JdbiStorage.of(source)::open)
        .withMessageContaining("format 999")
        .withMessageContaining("newer Parlor");
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void anEditedMigrationIsRefused(String kind) {
    var source = Sql.empty(kind);
    JdbiStorage.of(source).open().close();
    Sql.run(source, "UPDATE parlor_migrations SET checksum = 'other'");

    assertThatExceptionOfType(StorageException.class)
        .isThrownBy(JdbiStorage.of(source)::open)
        .withMessageContaining("001-core.sql");
  }

  @Test
  void onH2AMigrationThatStoppedAfterAnyStatementRunsAgain() {
    var statements =
        Migrations.ofThisRelease().all().stream()
            .flatMap(migration -> migration.statements(Dialect.H2).stream())
            .toList();
    assertThat(statements).isNotEmpty();
    for (int done = 1; done <= statements.size(); done++) {
      var source = Sql.empty("h2");
      Sql.run(source, statements.subList(0, done));

      try (var chat = Chat.on(JdbiStorage.of(source))) {
        assertThat(chat.send("hello").seq()).isEqualTo(1);
      }
    }
  }

  @Test
  void nodesThatStartTogetherMigrateOnce() {
    var source = Sql.empty("postgresql");
    Executor ownThread = task -> new Thread(task).start();

    Stream.generate(() -> CompletableFuture.supplyAsync(JdbiStorage.of(source)::open, ownThread))
        .limit(4)
        .toList()
        .forEach(opening -> opening.join().close());

    assertThat(Sql.rows(source, "SELECT name FROM parlor_migrations ORDER BY version"))
        .isEqualTo(Migrations.ofThisRelease().all().stream().map(Migration::name).toList());
  }

  @Test
  void aMigrationMayTakeLongerThanTheConnectionsTimeout() throws SQLException {
    try (var pool = TestPostgres.pool(TestPostgres.newUrl() + "&socketTimeout=1", 1);
        var session = Session.open(Jdbi.create(pool))) {
      var slow = new Migrations(List.of(new Migration(1, "slow", "SELECT pg_sleep(1.2);\n")));

      slow.apply(session, Engine.of(session.connection()));

      assertThat(session.connection().getNetworkTimeout()).isEqualTo(1_000);
    }
  }

  @Test
  void lineEndingsDoNotChangeAChecksumButTextDoes() {
    String unix = new Migration(1, "a", "SELECT 1;\n").checksum();

    assertThat(new Migration(1, "a", "SELECT 1;\r\n").checksum()).isEqualTo(unix);
    assertThat(new Migration(1, "a", "SELECT 2;\n").checksum()).isNotEqualTo(unix);
  }
}
