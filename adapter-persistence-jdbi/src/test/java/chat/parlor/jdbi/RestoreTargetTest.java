package chat.parlor.jdbi;

import static chat.parlor.jdbi.Archives.withFiles;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.jdbi.backup.ArchiveProgress;
import chat.parlor.jdbi.backup.ArchiveProgress.Step;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.ds.PGSimpleDataSource;

/** Which databases a restore takes, and what it leaves alone in them. */
class RestoreTargetTest extends WithAnArchive {
  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void aTargetWithDataIsRefusedAndKeepsIt(String kind) {
    var target = Sql.empty(kind);
    Chat.on(JdbiStorage.of(target)).close();
    String before = Sql.everything(target);

    assertRefused(JdbiStorage.of(target), "not empty");

    assertThat(Sql.everything(target)).isEqualTo(before);
    assertThat(files).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void aTargetIsTakenOnceItsParlorHasStoppedAndTheHostsTablesStay(String kind) throws IOException {
    var target = Sql.empty(kind);
    Sql.run(target, "CREATE TABLE users AS SELECT 'theirs' AS name");
    var storage = JdbiStorage.of(target);
    try (var running = Furnished.builder(storage, files).build()) {
      assertRefused(storage, "is running");
    }

    Archives.restore(archive, storage, withFiles(files));

    assertThat(Sql.rows(target, "SELECT name FROM users")).containsExactly("theirs");
    assertThat(Sql.rows(target, "SELECT name FROM parlor_settings")).isEmpty();
    assertThat(Archives.rows(target)).containsAllEntriesOf(rows);
  }

  @Test
  void rowsUnderAMarkOnPostgresAreAParlorsAndStay() {
    var target = Sql.empty("postgresql");
    Chat.on(JdbiStorage.of(target)).close();
    Sql.run(target, "CREATE TABLE parlor_restoring (upload_id UUID, copy_name VARCHAR)");
    String before = Sql.everything(target);

    assertRefused(JdbiStorage.of(target), "drop the table parlor_restoring");

    assertThat(Sql.everything(target)).isEqualTo(before);
    assertThat(files).doesNotExist();
  }

  @Test
  void aParlorFurtherAlongTheSearchPathIsLeftAlone() throws IOException {
    var live = (PGSimpleDataSource) Sql.empty("postgresql");
    var trial = (PGSimpleDataSource) Sql.empty("postgresql");
    String odd = "\"Trial \"\"" + trial.getCurrentSchema() + "\"";
    Sql.run(trial, "CREATE SCHEMA " + odd);
    trial.setCurrentSchema(odd + "," + live.getCurrentSchema());
    Chat.on(JdbiStorage.of(live)).close();
    String before = Sql.everything(live);
    var number = Sql.rows(live, "SELECT last_value FROM parlor_numbers");

    assertRestores(trial);

    assertThat(Sql.rows(live, "SELECT last_value FROM parlor_numbers")).isEqualTo(number);
    assertThat(Sql.everything(live)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void whatAHostBuiltOnParlorsTablesIsNamedAndTheTargetStaysAsItWas(String kind)
      throws IOException {
    var target = Sql.empty(kind);
    var storage = JdbiStorage.of(target);
    storage.open().close();
    var dependents =
        Map.of(
            "TABLE", "(buyer UUID CONSTRAINT orders_buyer REFERENCES parlor_users (id))",
            "VIEW", "AS SELECT id FROM parlor_users");
    for (var dependent : dependents.entrySet()) {
      Sql.run(target, "CREATE %s orders %s".formatted(dependent.getKey(), dependent.getValue()));
      var tables = Sql.tables(target);
      String before = Sql.everything(target);

      assertThatExceptionOfType(ArchiveException.class)
          .isThrownBy(() -> Archives.restore(archive, storage, withFiles(files)))
          .withMessageMatching("(?i).*foreign key.*orders.*");

      assertThat(Sql.tables(target)).hasSameElementsAs(tables);
      assertThat(Sql.everything(target)).isEqualTo(before);
      assertThat(Archives.files(files)).isEmpty();
      storage.open().close();
      Sql.run(target, "DROP " + dependent.getKey() + " orders");
    }

    assertRestores(target);
  }

  @Test
  void twoRestoresIntoOneDatabaseDoNotMix() throws IOException {
    var target = Sql.empty("postgresql");
    var rivals = new AtomicInteger();
    ArchiveProgress rival =
        (step, done, total) -> {
          if (step == Step.CHECKING || done > 0) return;
          assertRefused(JdbiStorage.of(target), "Another restore");
          assertThatThrownBy(JdbiStorage.of(target)::open).hasMessageContaining("not finished");
          rivals.incrementAndGet();
        };

    Archives.restore(archive, JdbiStorage.of(target), withFiles(files).withProgress(rival));

    assertThat(rivals).hasValue(2);
    assertThat(Archives.rows(target)).isEqualTo(rows);
  }

  @Test
  void filesAreNotDroppedForWantOfAPlace() {
    var target = JdbiStorage.of(Sql.empty("h2"));

    assertThatExceptionOfType(ArchiveException.class)
        .isThrownBy(() -> Archives.restore(archive, target, ArchiveOptions.defaults()))
        .withMessageContaining("no place");
  }
}
