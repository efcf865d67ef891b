package chat.parlor.jdbi.internal.backup;

import chat.parlor.application.media.Media;
import chat.parlor.application.media.MediaKey;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.jdbi.backup.ArchiveProgress.Step;
import chat.parlor.jdbi.internal.database.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Copies files into an archive, each once. A sweep marks an upload before it erases the bytes, so a
 * file that could not be read, and that a later snapshot still needs, was lost and not swept.
 */
final class FileBackup {
  private final ZipOutputStream zip;
  private final Optional<Media> media;
  private final Meter meter;
  private final byte[] chunk = new byte[1 << 16];
  private final Set<MediaKey> tried = new HashSet<>();
  private final Set<MediaKey> failed = new HashSet<>();
  private List<StoredFile> needed = List.of();

  FileBackup(ZipOutputStream zip, ArchiveOptions options) {
    this.zip = zip;
    media = options.files();
    meter = new Meter(options.progress(), Step.FILES);
  }

  /** From now on, the files that count are those of this moment. */
  void need(Snapshot snapshot) {
    if (media.isPresent()) needed = StoredFile.in(snapshot);
  }

  boolean isDone() {
    return untried().isEmpty();
  }

  /** Copies the needed files that have not been tried, and says whether all of them were there. */
  boolean copy() throws IOException {
    var files = untried();
    int failedBefore = failed.size();
    meter.expect(files.stream().mapToLong(StoredFile::size).sum());
    for (var file : files) {
      tried.add(file.key());
      long lacking = file.size() - copy(file);
      if (lacking > 0) failed.add(file.key());
      meter.add(lacking);
    }
    return failed.size() == failedBefore;
  }

  List<StoredFile> held() {
    return needed.stream().filter(file -> !failed.contains(file.key())).toList();
  }

  List<StoredFile> missing() {
    return needed.stream().filter(file -> failed.contains(file.key())).toList();
  }

  private List<StoredFile> untried() {
    return needed.stream().filter(file -> !tried.contains(file.key())).toList();
  }

  /** Gives the number of bytes that there were. */
  private long copy(StoredFile file) throws IOException {
    InputStream bytes;
    try {
      bytes = media.orElseThrow().read(file.key(), 0, file.size());
    } catch (NoSuchFileException gone) {
      return 0;
    }
    try (bytes) {
      zip.putNextEntry(new ZipEntry(file.entry()));
      // Nearly every accepted type is compressed already.
      zip.setLevel(Deflater.NO_COMPRESSION);
      long copied = 0;
      for (int count = bytes.read(chunk); count >= 0; count = bytes.read(chunk)) {
        zip.write(chunk, 0, count);
        copied += count;
        meter.add(count);
      }
      return copied;
    }
  }
}
