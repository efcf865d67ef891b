package chat.parlor.jdbi;

import static chat.parlor.jdbi.Archives.withFiles;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.application.storage.StorageException;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.jdbi.backup.ArchiveProgress.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a restore leaves when it fails halfway, and what the next makes of that. */
class RestoreFailureTest extends WithAnArchive {
  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void aRestoreThatDiesLetsNoParlorInAndTheNextClearsWhatItLeft(String kind) throws IOException {
    var target = Sql.empty(kind);
    var storage = JdbiStorage.of(target);
    for (var step : List.of(Step.FILES, Step.ROWS)) {
      dieAt(step, storage, files);

      assertThatThrownBy(storage::open).hasMessageContaining("has not finished");
      assertThatThrownBy(() -> Archive.write(storage, folder.resolve("no.zip"), withFiles(files)))
          .hasMessageContaining("has not finished");
    }
    Files.write(files.resolve(Archives.files(files).keySet().iterator().next()), new byte[9]);

    assertRestores(target);
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void aRepeatThatFailsErasesOnlyWhatItWroteItself(String kind) throws IOException {
    assertRestores(Sql.empty("h2"));
    Files.delete(files.resolve(archivedFiles.keySet().iterator().next()));
    var originals = Archives.files(files);
    var target = Sql.empty(kind);
    dieAt(Step.FILES, JdbiStorage.of(target), folder.resolve("wrong"));

    failAmidTheRows(target);

    assertThat(Archives.files(files)).isNotEmpty().isEqualTo(originals);
    assertThat(Sql.tables(target)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void rowsThatArriveWhileTheFilesAreCopiedStay(String kind) throws IOException {
    var target = Sql.empty(kind);
    try (var unnoticed = Furnished.builder(JdbiStorage.of(target), files).build()) {
      var options = at(Step.FILES, files, () -> unnoticed.users().ensure("1", "ada"));

      assertThatThrownBy(() -> Archives.restore(archive, JdbiStorage.of(target), options))
          .hasMessageContaining("while this restore ran");
    }

    assertThat(Sql.rows(target, "SELECT username FROM parlor_users")).containsExactly("ada");
    assertThat(Sql.tables(target)).doesNotContain("parlor_restoring");
    assertThat(Archives.files(files)).isEmpty();
  }

  @Test
  void theAddedFilesGoThoughH2HasClosedItself() throws IOException {
    var target = Sql.h2(folder.resolve("parlor").toString());
    Runnable closing =
        () -> {
          try (var connection = target.getConnection()) {
            connection.createStatement().execute("SHUTDOWN IMMEDIATELY");
          } catch (SQLException failure) {
            throw new AssertionError(failure);
          }
        };
    var options = at(Step.ROWS, files, closing);

    assertThatExceptionOfType(StorageException.class)
        .isThrownBy(() -> Archives.restore(archive, JdbiStorage.of(target), options));

    assertThat(Archives.files(files)).isEmpty();
    assertThatThrownBy(JdbiStorage.of(target)::open).hasMessageContaining("has not finished");
    assertRestores(target);
  }

  @Test
  void theFilesStayIfOnlyTheAnswerToTheLastCommitIsLost() throws IOException {
    var target = Sql.empty("postgresql");
    var filling = new AtomicBoolean();
    Spy.Hook cut =
        (method, real) -> {
          if (!filling.get() || !method.equals("commit")) return;
          real.commit();
          real.close();
        };
    var options = at(Step.ROWS, files, () -> filling.set(true));

    assertThatExceptionOfType(StorageException.class)
        .isThrownBy(() -> Archives.restore(archive, JdbiStorage.of(Spy.on(target, cut)), options));

    assertThat(Archives.rows(target)).isEqualTo(rows);
    assertThat(Archives.files(files)).isEqualTo(archivedFiles);
  }

  @Test
  void filesThatAreThereAlreadyAreComparedAndNeverErased() throws IOException {
    assertRestores(Sql.empty("h2"));

    failAmidTheRows(Sql.empty("h2"));
    assertThat(Archives.files(files)).isEqualTo(archivedFiles);
    assertRestores(Sql.empty("postgresql"));

    Path other = files.resolve(archivedFiles.keySet().iterator().next());
    Files.writeString(other, "other");
    assertRefused(JdbiStorage.of(Sql.empty("h2")), "other bytes");
    assertThat(other).hasContent("other");
  }

  /** Nothing is undone after an Error, as after a kill. */
  private void dieAt(Step step, JdbiStorage target, Path directory) {
    var options =
        at(
            step,
            directory,
            () -> {
              throw new InternalError();
            });
    assertThatThrownBy(() -> Archives.restore(archive, target, options))
        .hasRootCauseInstanceOf(InternalError.class);
  }

  private void failAmidTheRows(DataSource target) throws IOException {
    Path faulty =
        Archives.edited(archive, folder.resolve("faulty.zip"), replace(AUDIT, "\n.*\n", "\n"));
    assertThatThrownBy(() -> Archives.restore(faulty, JdbiStorage.of(target), withFiles(files)))
        .hasMessageContaining("not whole");
  }

  /** Options under which something happens once, halfway through a step. */
  private static ArchiveOptions at(Step step, Path directory, Runnable event) {
    var happened = new AtomicBoolean();
    return withFiles(directory)
        .withProgress(
            (now, done, total) -> {
              if (now == step && done >= total / 2 && !happened.getAndSet(true)) event.run();
            });
  }
}
