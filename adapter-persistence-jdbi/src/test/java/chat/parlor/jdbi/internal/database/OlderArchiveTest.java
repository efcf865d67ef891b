package chat.parlor.jdbi.internal.database;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.jdbi.Archive;
import chat.parlor.jdbi.Chat;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.jdbi.Sql;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.jdbi.internal.backup.ArchiveFile;
import chat.parlor.jdbi.internal.backup.Restore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Archives and databases whose schema is behind the release that handles them. */
class OlderArchiveTest {
  private final ArchiveOptions options = ArchiveOptions.defaults();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void aLaterMigrationWorksOnTheRestoredRows(String kind) throws IOException {
    var source = JdbiStorage.inMemory();
    Path file = folder.resolve("today.zip");
    try (var chat = Chat.on(source)) {
      chat.send("hello");
      Archive.write(source, file, options);
    }
    var later = new ArrayList<>(Migrations.ofThisRelease().all());
    later.add(
        new Migration(
            Access.newestSchema() + 1,
            "later",
            """
            ALTER TABLE parlor_messages RENAME COLUMN content TO body;
            UPDATE parlor_messages SET body = UPPER(body);
            """));
    var target = Sql.empty(kind);

    try (var archive = ArchiveFile.open(file, options.progress())) {
      Access.alone(
          () -> target::getConnection,
          new Migrations(later),
          access -> new Restore(access, archive, options).run());
    }

    assertThat(Sql.rows(target, "SELECT body FROM parlor_messages")).containsExactly("HELLO");
    assertThat(Sql.rows(target, "SELECT name FROM parlor_migrations")).hasSameSizeAs(later);
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void aBackupDoesNotMigrateItsSource(String kind) throws IOException {
    var source = Sql.empty(kind);
    Access.alone(
        () -> source::getConnection,
        Migrations.ofThisRelease().upTo(1),
        access -> {
          try (var rebuild = access.rebuild()) {
            rebuild.claim();
            rebuild.mark();
            rebuild.create(1);
            rebuild.finish(1);
          }
          return true;
        });
    Path file = folder.resolve("old.zip");

    assertThat(Archive.write(JdbiStorage.of(source), file, options).schemaVersion()).isOne();

    assertThat(Sql.rows(source, "SELECT version FROM parlor_migrations")).containsExactly("1");
    var target = Sql.empty(kind);
    try (var archive = Archive.open(file, options)) {
      archive.restoreInto(JdbiStorage.of(target));
    }
    assertThat(Sql.rows(target, "SELECT MAX(version) FROM parlor_migrations"))
        .containsExactly(String.valueOf(Access.newestSchema()));
  }
}
