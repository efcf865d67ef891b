package chat.parlor.jdbi.internal.backup;

import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.jdbi.backup.ArchiveSummary;
import chat.parlor.jdbi.internal.database.Access;
import chat.parlor.jdbi.internal.database.Rebuild;
import chat.parlor.jdbi.internal.sql.Dialect;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.sql.SQLException;

/** Restores one archive: into the schema that it was taken from, which is then migrated on. */
public record Restore(Access access, ArchiveFile archive, ArchiveOptions options) {
  private static final System.Logger LOG = System.getLogger(Restore.class.getName());

  public ArchiveSummary run() throws IOException, SQLException {
    if (!archive.files().isEmpty() && options.files().isEmpty()) {
      throw new ArchiveException("The archive holds files, and no place was given for them.");
    }
    try (var target = access.rebuild()) {
      admit(target);
      target.mark();
      try {
        fill(target);
      } catch (IOException | SQLException | RuntimeException failure) {
        undo(target);
        throw failure;
      }
    }
    return archive.summary();
  }

  private static void admit(Rebuild target) throws ArchiveException, SQLException {
    if (!target.claim()) {
      throw new ArchiveException("Another restore into this database is under way.");
    }
    // No Parlor has run here since the mark was made, so whatever is there is a restore's own.
    if (target.isMarked()) return;
    target.checkVersion();
    var existing = target.tables();
    for (String table : Tables.ARCHIVED) {
      if (existing.contains(table) && hasRows(target, table)) {
        throw new ArchiveException(
            "The database is not empty: " + table + " has rows. Restore into a new one.");
      }
    }
    if (target.isInUse()) {
      throw new ArchiveException("A Parlor is running on this database. Stop it first.");
    }
  }

  private static boolean hasRows(Rebuild target, String table) {
    var query = target.handle().select("SELECT 1 FROM " + table + " LIMIT 1");
    return query.mapTo(Integer.class).findOne().isPresent();
  }

  private void fill(Rebuild target) throws IOException, SQLException {
    if (options.files().isPresent()) {
      eraseAddedFiles(target);
      new FileRestore(archive, options.files().get(), options.progress()).run(target);
    }
    target.drop(Tables.all());
    target.create(archive.manifest().schemaVersion());
    new RowRestore(archive, target, options.progress()).run();
    target.finish(archive.manifest().nextNumber());
  }

  private void undo(Rebuild target) {
    try {
      target.rollBack();
      // The last commit went through after all, and only its answer was lost.
      if (!target.isMarked()) return;
      if (target.dialect() == Dialect.H2) target.drop(Tables.all());
      eraseAddedFiles(target);
      target.unmark();
    } catch (IOException | SQLException | RuntimeException failure) {
      LOG.log(Level.WARNING, "A failed restore could not be undone. The next one will clear it.");
    }
  }

  private void eraseAddedFiles(Rebuild target) throws IOException {
    if (options.files().isEmpty()) return;
    for (var key : target.noted()) options.files().get().delete(key);
  }
}
