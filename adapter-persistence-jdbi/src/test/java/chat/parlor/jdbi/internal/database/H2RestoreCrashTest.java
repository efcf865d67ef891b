package chat.parlor.jdbi.internal.database;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.storage.StorageException;
import chat.parlor.jdbi.Archive;
import chat.parlor.jdbi.Chat;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.jdbi.internal.backup.ArchiveFile;
import chat.parlor.jdbi.internal.backup.Restore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** H2's file as a kill would have left it amid a restore's writes, which are no transaction. */
class H2RestoreCrashTest {
  private final ArchiveOptions options = ArchiveOptions.defaults();

  @TempDir Path folder;

  @Test
  void noParlorOpensAHalfRestoredFileAndAnotherTrySucceeds() throws IOException {
    Path file = folder.resolve("backup.zip");
    var source = JdbiStorage.inMemory();
    try (var chat = Chat.on(source)) {
      Chat.numbered(1, 3).forEach(chat::send);
      Archive.write(source, file, options);
    }
    var images = imagesOfARestore(file);
    assertThat(images).hasSizeGreaterThan(40);

    // The tables are made first, and the last writes are the rows.
    var sample =
        IntStream.range(10, images.size()).filter(i -> i % 20 == 0 || i > images.size() - 12);
    for (int i : sample.toArray()) {
      var target = JdbiStorage.h2(images.get(i));
      try {
        target.open().close();
      } catch (StorageException refused) {
        assertThat(refused).hasMessageContaining("has not finished");
        try (var archive = Archive.open(file, options)) {
          archive.restoreInto(target);
        }
      }
      try (var chat = Chat.on(target)) {
        assertThat(chat.send("m4").seq()).isEqualTo(4);
        assertThat(chat.transcript()).isEqualTo(Chat.numbered(1, 4));
      }
    }
  }

  private List<Path> imagesOfARestore(Path file) throws IOException {
    Path directory = folder.resolve("live");
    var disk = new Disk(directory);
    var images = new ArrayList<Path>();
    disk.amidWrite = () -> images.add(disk.copyTo(folder.resolve("crash" + images.size())));
    try (var archive = ArchiveFile.open(file, options.progress())) {
      Access.alone(
          () -> OwnH2.in(directory, "watched:"),
          access -> new Restore(access, archive, options).run());
    }
    return images;
  }
}
