package chat.parlor.jdbi.backup;

import java.time.Instant;

/** What an archive holds. Only Parlor implements this, and later releases may add to it. */
public interface ArchiveSummary {
  /** The moment that it shows, by the database's clock. */
  Instant takenAt();

  /** The number of the last migration that its database had. */
  int schemaVersion();

  /** The rows of all its tables. */
  long rows();

  /** Its messages, the deleted ones included. */
  long messages();

  /** Whether it was asked to hold files. If not, their bytes must be kept in some other way. */
  boolean includesFiles();

  /** The files whose bytes it holds. */
  long files();

  /** The files that it should hold, and whose bytes were lost or cut short before the backup. */
  long missingFiles();
}
