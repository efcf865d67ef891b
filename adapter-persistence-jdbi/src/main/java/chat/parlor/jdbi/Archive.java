package chat.parlor.jdbi;

import chat.parlor.application.storage.StorageException;
import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.jdbi.backup.ArchiveSummary;
import chat.parlor.jdbi.internal.backup.ArchiveFile;
import chat.parlor.jdbi.internal.backup.Backup;
import chat.parlor.jdbi.internal.backup.NewFile;
import chat.parlor.jdbi.internal.backup.Restore;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * A backup: one moment of a database and its files, which restores into H2 or PostgreSQL, in this
 * release and every later one. It holds no signing secret or login. It does hold password hashes,
 * TOTP secrets and every message, unencrypted.
 *
 * <p>Each method throws an {@link ArchiveException} for what it refuses, another {@link
 * IOException} if a file fails, and a {@link StorageException} if the database does. An interrupt
 * does not stop the work on a database.
 */
public final class Archive implements Closeable {
  private final ArchiveFile file;
  private final ArchiveOptions options;

  private Archive(ArchiveFile file, ArchiveOptions options) {
    this.file = file;
    this.options = options;
  }

  /**
   * Backs up into a new file that only its owner can read. The file gets its name once it is whole,
   * synced and checked, and never replaces another.
   *
   * @param source is neither changed nor migrated. If a Parlor is running on H2, this must be the
   *     very object that it was built with
   */
  public static ArchiveSummary write(JdbiStorage source, Path file, ArchiveOptions options)
      throws IOException {
    return NewFile.write(file, out -> write(source, out, options), options.progress());
  }

  /**
   * Backs up into a stream, and leaves it open. The database keeps old versions of its rows for as
   * long as the stream takes over the tables, so give it one that does not stall.
   */
  public static ArchiveSummary write(JdbiStorage source, OutputStream out, ArchiveOptions options)
      throws IOException {
    return source.reading(access -> new Backup(access, out, options).run());
  }

  /** Keeps an archive that arrives as a stream in a new file, with the same care as a backup. */
  public static ArchiveSummary save(InputStream archive, Path file, ArchiveOptions options)
      throws IOException {
    return NewFile.write(file, archive::transferTo, options.progress());
  }

  /**
   * Checks every byte of an archive, and that this release can restore it. The caller closes the
   * result.
   */
  public static Archive open(Path file, ArchiveOptions options) throws IOException {
    return new Archive(ArchiveFile.open(file, options.progress()), options);
  }

  /** What it holds, as its manifest says. This reads nothing more. */
  public ArchiveSummary summary() {
    return file.summary();
  }

  /**
   * Fills an empty database that no Parlor is running on, and brings it up to this release's
   * schema. A failure leaves it empty. After a kill, or the loss of the database, no Parlor opens
   * it until a restore has finished.
   */
  public void restoreInto(JdbiStorage target) throws IOException {
    target.rebuilding(access -> new Restore(access, file, options).run());
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
