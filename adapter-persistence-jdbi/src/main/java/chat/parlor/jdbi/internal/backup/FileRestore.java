package chat.parlor.jdbi.internal.backup;

import chat.parlor.application.media.Media;
import chat.parlor.application.media.MediaKey;
import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveProgress;
import chat.parlor.jdbi.backup.ArchiveProgress.Step;
import chat.parlor.jdbi.internal.database.Rebuild;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;

/**
 * Puts an archive's files in their place. Some may be there already, as when a server leaves H2 and
 * keeps its directory. Those are compared, and kept if they match.
 *
 * <p>That an earlier attempt noted a file does not show that it wrote the one that is here: it may
 * have been given another store. So a note only allows a file that differs to be replaced.
 */
final class FileRestore {
  private static final int CHUNK = 1 << 16;

  private final ArchiveFile archive;
  private final Media media;
  private final ArchiveProgress progress;
  private final List<MediaKey> written = new ArrayList<>();

  FileRestore(ArchiveFile archive, Media media, ArchiveProgress progress) {
    this.archive = archive;
    this.media = media;
    this.progress = progress;
  }

  void run(Rebuild target) throws IOException, SQLException {
    var meter = new Meter(progress, Step.FILES);
    meter.expect(archive.files().stream().mapToLong(StoredFile::size).sum());
    var noted = new HashSet<>(target.noted());
    var absent = new ArrayList<StoredFile>();
    for (var file : archive.files()) {
      if (!media.list(file.key().upload()).contains(file.key())) {
        absent.add(file);
      } else if (matches(file)) {
        meter.add(file.size());
      } else if (noted.contains(file.key())) {
        media.delete(file.key());
        absent.add(file);
      } else {
        throw new ArchiveException(
            "The file of upload %s is there already, with other bytes. Move it away."
                .formatted(file.key().upload()));
      }
    }
    target.note(absent.stream().map(StoredFile::key).toList());
    for (var file : absent) {
      // A write that fails can leave a part.
      written.add(file.key());
      try (var bytes = archive.bytes(file.entry())) {
        media.write(file.key(), bytes, file.size());
      }
      meter.add(file.size());
    }
  }

  /** Erases what this run wrote. It needs no database. */
  void undo() throws IOException {
    for (var key : written) media.delete(key);
  }

  private boolean matches(StoredFile file) throws IOException {
    try (var archived = archive.bytes(file.entry());
        var stored = media.read(file.key(), 0, file.size())) {
      byte[] chunk;
      do {
        chunk = archived.readNBytes(CHUNK);
        if (!Arrays.equals(chunk, stored.readNBytes(CHUNK))) return false;
      } while (chunk.length == CHUNK);
      return true;
    }
  }
}
