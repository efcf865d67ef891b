package chat.parlor.bootstrap.internal.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.awaitility.Awaitility.await;

import chat.parlor.Parlor;
import chat.parlor.application.file.FileOptions;
import chat.parlor.application.file.NewUpload;
import chat.parlor.jdbi.Archive;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.jdbi.backup.ArchiveSummary;
import chat.parlor.testkit.internal.SampleFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.UUID;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupSocketTest {
  private static final Duration LONG = Duration.ofMinutes(1);

  private final JdbiStorage storage = JdbiStorage.inMemory();

  @TempDir Path folder;
  private ArchiveOptions options;
  private Parlor parlor;

  /** The archive is larger than a socket's buffer, so a backup waits for its reader. */
  @BeforeEach
  void start() {
    var files = FileOptions.in(folder.resolve("files"));
    options = ArchiveOptions.defaults().withFiles(files.media());
    parlor = Parlor.builder().storage(storage).files(files).build();
    byte[] picture = SampleFiles.png(8 << 20);
    parlor
        .as(parlor.users().ensure("1", "ada").id())
        .uploads()
        .upload(NewUpload.of("a.png", "image/png", 8 << 20), new ByteArrayInputStream(picture));
  }

  @AfterEach
  void stop() {
    parlor.close();
  }

  @Test
  void itIsItsOwnersEvenInAnOpenDirectoryWhosePathIsTooLongForAnAddress() throws IOException {
    Path data = Files.createDirectories(folder.resolve("long".repeat(40)).resolve("control"));
    Files.setPosixFilePermissions(data, PosixFilePermissions.fromString("rwxrwxrwx"));

    try (var socket = new BackupSocket(data.getParent(), storage, options, LONG)) {
      assertThat(backUp(data.getParent()).files()).isOne();
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data)))
          .isEqualTo("rwx------");
    }

    assertThat(data).isEmptyDirectory();
  }

  @Test
  void aSecondBackupIsRefusedUntilTheFirstsCommandHasGone() throws IOException {
    try (var socket = new BackupSocket(folder, storage, options, LONG)) {
      try (var first = RunningServer.on(folder).orElseThrow()) {
        begin(first);

        assertFails(() -> backUp(folder), "already making a backup");
      }
      awaitBackup();
    }
  }

  @Test
  void aCommandThatStopsReadingIsCutOff() throws IOException {
    try (var socket = new BackupSocket(folder, storage, options, Duration.ofMillis(300));
        var stalled = RunningServer.on(folder).orElseThrow()) {
      var archive = begin(stalled);

      awaitBackup();

      assertFails(archive::readAllBytes, "broke off");
    }
  }

  @Test
  void aServerThatStopsFailsTheBackup() throws IOException {
    var socket = new BackupSocket(folder, storage, options, LONG);
    try (var server = RunningServer.on(folder).orElseThrow()) {
      var archive = begin(server);

      socket.close();

      assertFails(archive::readAllBytes, "broke off");
      assertThat(RunningServer.on(folder)).isEmpty();
    }
  }

  private InputStream begin(RunningServer server) throws IOException {
    var archive = server.backup(options.progress());
    assertThat(archive.read()).isEqualTo('P');
    return archive;
  }

  private void awaitBackup() {
    await()
        .atMost(LONG)
        .ignoreException(ArchiveException.class)
        .until(() -> backUp(folder) != null);
  }

  private ArchiveSummary backUp(Path data) throws IOException {
    try (var server = RunningServer.on(data).orElseThrow()) {
      Path file = folder.resolve(UUID.randomUUID() + ".zip");
      return Archive.save(server.backup(options.progress()), file, options);
    }
  }

  private static void assertFails(ThrowingCallable call, String reason) {
    assertThatExceptionOfType(ArchiveException.class)
        .isThrownBy(call)
        .withMessageContaining(reason);
  }
}
