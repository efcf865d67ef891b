package chat.parlor.jdbi;

import static chat.parlor.jdbi.Archives.withFiles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import chat.parlor.application.storage.StorageException;
import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.jdbi.backup.ArchiveProgress;
import chat.parlor.jdbi.backup.ArchiveProgress.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.ds.PGSimpleDataSource;

/** What a restore refuses, and what it leaves when it fails. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RestoreTest {
  private static final String MANIFEST = "manifest.properties";
  private static final String AUDIT = "tables/parlor_audit.tsv";

  private Path archive;
  private Map<String, List<String>> rows;
  private Map<Path, String> archivedFiles;
  private Path folder;
  private Path files;

  @BeforeAll
  void backUp(@TempDir Path shared) throws IOException {
    var source = Sql.empty("h2");
    Furnished.fill(source, shared);
    rows = Archives.rows(source);
    archivedFiles = Archives.files(shared);
    archive = shared.resolve("backup.zip");
    Archive.write(JdbiStorage.of(source), archive, withFiles(shared));
  }

  @BeforeEach
  void place(@TempDir Path own) {
    folder = own;
    files = own.resolve("files");
  }

  @Test
  void aFlippedBitOrACutIsFoundWhereverItIs() throws IOException {
    byte[] whole = Files.readAllBytes(archive);
    // Every byte of both ends, where ZIP has no checksum, and a sample of those between.
    var places =
        IntStream.range(0, whole.length)
            .filter(at -> at < 100 || at >= whole.length - 200 || at % 997 == 0);
    for (int at : places.toArray()) {
      byte[] flipped = whole.clone();
      flipped[at] ^= (byte) (1 << at % 8);
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
        Path copy = Files.write(folder.resolve("damaged.zip"), damaged);
        assertThatExceptionOfType(ArchiveException.class)
            .as("at byte %d", at)
            .isThrownBy(() -> Archive.open(copy, ArchiveOptions.defaults()))
            .withMessageMatching(".*(damaged|cut short|not a Parlor archive).*");
      }
    }
  }

  static Stream<Arguments> faultsUnderARightChecksum() {
    return Stream.of(
        arguments("newer Parlor", replace(MANIFEST, "format=1", "format=2")),
        arguments("newer Parlor", replace(MANIFEST, "schema=\\d+", "schema=999")),
        arguments("manifest cannot", replace(MANIFEST, "parlor_audit", "parlor_settings")),
        arguments("manifest cannot", replace(MANIFEST, "taken_at=", "taken_at=x")),
        arguments("never gives", add("../outside")),
        arguments("never gives", add("files/../../outside")),
        arguments("never gives", add("/outside")),
        arguments("files.tsv cannot", replace("files.tsv", "\t[0-9a-f]{32}", "\t../../outside")),
        arguments("wrong size", replace("files.tsv", "\t70000", "\t69999")),
        arguments("lacks " + AUDIT, edit(entries -> entries.remove(AUDIT))),
        arguments("never drawn", replace(MANIFEST, "next_number=\\d+", "next_number=5")),
        arguments("not those of schema", replace(AUDIT, "detail", "detail); --")),
        arguments("is not whole", replace(AUDIT, "\n.*\n", "\n")),
        arguments(AUDIT + " cannot be read", replace(AUDIT, "\n\\d+", "\nspam")),
        arguments(AUDIT + " cannot be read", replace(AUDIT, "spam", "spam\tmore")),
        arguments(AUDIT + " cannot be read", replace(AUDIT, "spam", "spam\\\\q")),
        arguments(AUDIT + " cannot be read", replace(AUDIT, "spam", "spam\u00ff")),
        arguments("SQL state 23505", replace(AUDIT, "\n(.*\n)", "\n$1$1")));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("faultsUnderARightChecksum")
  void aFaultyArchiveLeavesTheTargetAsItWas(String reason, Consumer<Map<String, String>> fault)
      throws IOException {
    Path faulty = Archives.edited(archive, folder.resolve("faulty.zip"), fault);
    for (String kind : List.of("h2", "postgresql")) {
      var target = Sql.empty(kind);

      assertThatThrownBy(() -> Archives.restore(faulty, JdbiStorage.of(target), withFiles(files)))
          .isInstanceOfAny(ArchiveException.class, StorageException.class)
          .hasMessageContaining(reason)
          .hasMessageNotContaining("spam");

      assertThat(Sql.tables(target)).isEmpty();
      assertThat(Archives.files(folder)).containsOnlyKeys(faulty.getFileName());
    }
  }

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

  @Test
  void filesAreNotDroppedForWantOfAPlace() {
    var target = JdbiStorage.of(Sql.empty("h2"));

    assertThatExceptionOfType(ArchiveException.class)
        .isThrownBy(() -> Archives.restore(archive, target, ArchiveOptions.defaults()))
        .withMessageContaining("no place");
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

  private void assertRestores(DataSource target) throws IOException {
    Archives.restore(archive, JdbiStorage.of(target), withFiles(files));

    assertThat(Archives.rows(target)).isEqualTo(rows);
    assertThat(Archives.files(files)).isEqualTo(archivedFiles);
  }

  private void assertRefused(JdbiStorage target, String reason) {
    assertThatExceptionOfType(ArchiveException.class)
        .isThrownBy(() -> Archives.restore(archive, target, withFiles(files)))
        .withMessageContaining(reason);
  }

  private static Consumer<Map<String, String>> replace(String entry, String regex, String with) {
    return entries -> entries.put(entry, entries.get(entry).replaceAll(regex, with));
  }

  private static Consumer<Map<String, String>> add(String entry) {
    return entries -> entries.put(entry, "x");
  }

  private static Consumer<Map<String, String>> edit(Consumer<Map<String, String>> edit) {
    return edit;
  }
}
