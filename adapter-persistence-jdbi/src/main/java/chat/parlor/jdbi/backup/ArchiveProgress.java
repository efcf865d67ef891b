package chat.parlor.jdbi.backup;

/**
 * Hears how far the work has come. It is called often, by one thread at a time that need not be the
 * caller's, and the work waits for it. An exception from it ends the work as any failure does.
 */
@FunctionalInterface
public interface ArchiveProgress {
  /** Tells of the step that is under way. Its total grows if files arrive during a backup. */
  void advanced(Step step, long done, long total);

  /** A part of the work. Later releases may add more. */
  enum Step {
    /** Reading the archive to check it. Counts bytes. */
    CHECKING,
    /** Copying files. Counts bytes. */
    FILES,
    /** Copying the tables. Counts rows. */
    ROWS
  }
}
