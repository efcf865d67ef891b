package chat.parlor.jdbi;

import static chat.parlor.jdbi.Archives.withFiles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import chat.parlor.application.storage.StorageException;
import chat.parlor.domain.message.Message;
import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.jdbi.backup.ArchiveProgress;
import chat.parlor.jdbi.backup.ArchiveProgress.Step;
import chat.parlor.testkit.internal.Waits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Backups of a running Parlor. A progress listener is what acts in the middle of one. */
class BackupTest {
  @TempDir Path folder;
  private Path files;
  private Path file;

  @BeforeEach
  void place() throws IOException {
    files = folder.resolve("files");
    file = Files.createDirectory(folder.resolve("backups")).resolve("backup.zip");
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void itShowsOneMomentOfAllTablesWhileWritesGoOn(String kind) throws IOException {
    var source = Sql.empty(kind);
    var storage = JdbiStorage.of(source);
    try (var chat = Chat.on(storage)) {
      var sends = Chat.numbered(1, 700).stream().map(chat::sendAsync).toList();
      var last = sends.stream().map(CompletableFuture::join).toList().get(699).message();
      var before = Archives.rows(source);
      var sent = new ArrayList<Message>();
      ArchiveProgress writing =
          (step, done, total) -> {
            if (step != Step.ROWS) return;
            sent.add(chat.send("at row " + done));
            chat.ada().messages().edit(last.id(), "edited at row " + done);
            chat.bob().messages().react(sent.get(sent.size() - 1).id(), "👍");
            chat.parlor().users().ensure("new" + done, "new" + done);
          };

      Archive.write(storage, file, ArchiveOptions.defaults().withProgress(writing));

      assertThat(sent).hasSizeGreaterThan(5);
      var target = Sql.empty("h2");
      Archives.restore(file, JdbiStorage.of(target), ArchiveOptions.defaults());
      assertThat(Archives.rows(target)).isEqualTo(before);
    }
  }

  @Test
  void theRowsReferToNoFileThatWasSweptMeanwhileAndLackNoneThatCame() throws IOException {
    var storage = JdbiStorage.inMemory();
    try (var chat = Chat.on(Furnished.builder(storage, files))) {
      var doomed = Furnished.attach(chat.ada(), chat.room());
      var late = new ArrayList<Message>();
      // Each time that files are about to be copied, they are swept and another comes.
      ArchiveProgress churning =
          (step, done, total) -> {
            if (step != Step.FILES || done == total || late.size() == 4) return;
            deleteAndAwaitSweep(chat, late.isEmpty() ? doomed : last(late));
            late.add(Furnished.attach(chat.ada(), chat.room()));
          };

      var summary = Archive.write(storage, file, withFiles(files).withProgress(churning));

      assertThat(late).hasSize(4);
      assertThat(summary.files()).isOne();
      assertThat(summary.missingFiles()).isZero();
      assertRestoresWithOnly(last(late));
    }
  }

  @Test
  void aFileThatIsSweptAfterTheMomentIsStillInTheArchive() throws IOException {
    var storage = JdbiStorage.inMemory();
    try (var chat = Chat.on(Furnished.builder(storage, files))) {
      var message = Furnished.attach(chat.ada(), chat.room());
      var sweeping = atFirstRow(() -> deleteAndAwaitSweep(chat, message));

      Archive.write(storage, file, withFiles(files).withProgress(sweeping));

      assertRestoresWithOnly(message);
    }
  }

  @Test
  void filesThatWereLostOrCutAreListedAndTheRestIsSaved() throws IOException {
    var storage = JdbiStorage.inMemory();
    try (var chat = Chat.on(Furnished.builder(storage, files))) {
      var lost = Furnished.attach(chat.ada(), chat.room());
      var cut = Furnished.attach(chat.ada(), chat.room());
      var whole = Furnished.attach(chat.ada(), chat.room());
      Files.delete(bytesOf(lost));
      Files.write(bytesOf(cut), new byte[10]);

      var summary = Archive.write(storage, file, withFiles(files));

      assertThat(summary.missingFiles()).isEqualTo(2);
      assertThat(Archives.entries(file).get("missing.tsv")).contains(upload(lost), upload(cut));
      assertRestoresWithOnly(whole);
    }
  }

  @Test
  void theFileIsItsOwnersAndHasItsNameOnlyWhenWhole() throws IOException {
    var storage = JdbiStorage.inMemory();
    try (var chat = Chat.on(storage)) {
      var looking = atFirstRow(() -> assertThat(file).doesNotExist());
      Archive.write(storage, file, ArchiveOptions.defaults().withProgress(looking));
    }

    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(Archives.files(file.getParent())).containsOnlyKeys(file.getFileName());
  }

  @Test
  void itReplacesNoFileNotEvenOneThatAppearsMeanwhile() throws IOException {
    var storage = JdbiStorage.inMemory();
    try (var chat = Chat.on(storage)) {
      var racing = ArchiveOptions.defaults().withProgress(atFirstRow(this::takeTheName));
      for (var options : List.of(racing, ArchiveOptions.defaults())) {
        assertThatExceptionOfType(ArchiveException.class)
            .isThrownBy(() -> Archive.write(storage, file, options))
            .withMessageContaining("exists");
      }
    }

    assertThat(file).hasContent("precious");
    assertThat(Archives.files(file.getParent())).hasSize(1);
  }

  @Test
  void aBackupThatFailsLeavesNoFileAndTheChatGoesOn() {
    var storage = JdbiStorage.h2(folder.resolve("data"));
    try (var chat = Chat.on(storage)) {
      var failing =
          atFirstRow(
              () -> {
                throw new IllegalStateException("enough");
              });

      assertThatIllegalStateException()
          .isThrownBy(() -> Archive.write(storage, file, withFiles(files).withProgress(failing)));

      assertThat(file.getParent()).isEmptyDirectory();
      chat.send("still here");
      assertThat(chat.transcript()).containsExactly("still here");
    }
  }

  @Test
  void closingTheParlorFailsItsBackup() {
    var storage = JdbiStorage.h2(folder.resolve("data"));
    var chat = Chat.on(storage);
    var closing = withFiles(files).withProgress(atFirstRow(chat::close));

    assertThatExceptionOfType(StorageException.class)
        .isThrownBy(() -> Archive.write(storage, file, closing));

    assertThat(file.getParent()).isEmptyDirectory();
  }

  @Test
  void whereParlorHasNeverRunThereIsNothingToBackUpAndNothingIsMade() {
    assertThatExceptionOfType(StorageException.class)
        .isThrownBy(() -> Archive.write(JdbiStorage.h2(files), file, ArchiveOptions.defaults()))
        .withMessageContaining("no database");
    var empty = Sql.empty("postgresql");
    assertThatExceptionOfType(ArchiveException.class)
        .isThrownBy(() -> Archive.write(JdbiStorage.of(empty), file, ArchiveOptions.defaults()))
        .withMessageContaining("no data");

    assertThat(files).doesNotExist();
    assertThat(Sql.tables(empty)).isEmpty();
    assertThat(file.getParent()).isEmptyDirectory();
  }

  private void assertRestoresWithOnly(Message message) throws IOException {
    var target = JdbiStorage.of(Sql.empty("h2"));
    Path restored = folder.resolve("restored");
    Archives.restore(file, target, withFiles(restored));

    assertThat(Archives.files(restored)).hasSize(1);
    try (var chat = Chat.on(Furnished.builder(target, restored));
        var bytes = chat.bob().attachments().content(message.attachments().get(0).id()).open()) {
      assertThat(bytes).hasBinaryContent(Furnished.PICTURE);
    }
  }

  /** It finds the file first, since reading a directory that is being swept can fail. */
  private void deleteAndAwaitSweep(Chat chat, Message message) {
    try {
      Path bytes = bytesOf(message);
      chat.ada().messages().delete(message.id());
      Waits.until(() -> Files.notExists(bytes));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private Path bytesOf(Message message) throws IOException {
    return Archives.files(files).keySet().stream()
        .filter(path -> path.toString().contains(upload(message)))
        .map(files::resolve)
        .findAny()
        .orElseThrow();
  }

  private void takeTheName() {
    try {
      Files.writeString(file, "precious");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String upload(Message message) {
    return message.attachments().get(0).uploadId().toString();
  }

  private static Message last(List<Message> messages) {
    return messages.get(messages.size() - 1);
  }

  private static ArchiveProgress atFirstRow(Runnable action) {
    var spent = new AtomicBoolean();
    return (step, done, total) -> {
      if (step == Step.ROWS && !spent.getAndSet(true)) action.run();
    };
  }
}
