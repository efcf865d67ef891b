package chat.parlor.jdbi.internal.backup;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveProgress;
import chat.parlor.jdbi.backup.ArchiveSummary;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Writes an archive under another name, and gives it its own once it is synced and checked. */
public final class NewFile {
  private NewFile() {}

  /** What writes the archive's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static ArchiveSummary write(Path name, Content content, ArchiveProgress progress)
      throws IOException {
    Path file = name.toAbsolutePath();
    if (Files.exists(file, NOFOLLOW_LINKS)) throw taken(file);
    Path folder = Objects.requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      throw new ArchiveException("There is no directory " + folder + ".");
    }
    // A temporary file is for its owner only, from the start.
    Path partial = Files.createTempFile(folder, "parlor-", ".partial");
    try {
      // For Ctrl-C, which runs no finally block.
      partial.toFile().deleteOnExit();
      var summary = fill(partial, content, progress);
      rename(partial, file);
      syncEntries(folder);
      return summary;
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static ArchiveSummary fill(Path partial, Content content, ArchiveProgress progress)
      throws IOException {
    try (var out = new FileOutputStream(partial.toFile())) {
      content.writeTo(out);
      out.getFD().sync();
    }
    try (var written = ArchiveFile.open(partial, progress)) {
      return written.summary();
    }
  }

  private static void rename(Path partial, Path file) throws IOException {
    try {
      Files.move(partial, file);
    } catch (FileAlreadyExistsException meanwhile) {
      throw taken(file);
    }
  }

  // Windows cannot open a directory, and journals its entries by itself.
  private static void syncEntries(Path folder) throws IOException {
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) return;
    try (var entries = FileChannel.open(folder)) {
      entries.force(true);
    }
  }

  private static ArchiveException taken(Path file) {
    return new ArchiveException(file + " exists, and a backup replaces nothing.");
  }
}
