package chat.parlor.jdbi.internal.backup;

import chat.parlor.application.media.Media;
import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveProgress;
import chat.parlor.jdbi.backup.ArchiveProgress.Step;
import chat.parlor.jdbi.internal.database.Rebuild;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;

/**
 * Puts an archive's files in their place. Some may be there already, as when a server leaves H2 and
 * keeps its directory. Those are compared, and never written or erased.
 */
record FileRestore(ArchiveFile archive, Media media, ArchiveProgress progress) {
  private static final int CHUNK = 1 << 16;

  void run(Rebuild target) throws IOException, SQLException {
    var meter = new Meter(progress, Step.FILES);
    meter.expect(archive.files().stream().mapToLong(StoredFile::size).sum());
    var absent = new ArrayList<StoredFile>();
    for (var file : archive.files()) {
      if (media.list(file.key().upload()).contains(file.key())) {
        requireSame(file);
        meter.add(file.size());
      } else {
        absent.add(file);
      }
    }
    target.note(absent.stream().map(StoredFile::key).toList());
    for (var file : absent) {
      try (var bytes = archive.bytes(file.entry())) {
        media.write(file.key(), bytes, file.size());
      }
      meter.add(file.size());
    }
  }

  private void requireSame(StoredFile file) throws IOException {
    try (var archived = archive.bytes(file.entry());
        var stored = media.read(file.key(), 0, file.size())) {
      byte[] chunk;
      do {
        chunk = archived.readNBytes(CHUNK);
        if (!Arrays.equals(chunk, stored.readNBytes(CHUNK))) {
          throw new ArchiveException(
              "The file of upload %s is there already, with other bytes. Move it away."
                  .formatted(file.key().upload()));
        }
      } while (chunk.length == CHUNK);
    }
  }
}
