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
import java.util.Optional;

/** Restores one archive: into the schema that it was taken from, which is then migrated on. */
public final class Restore {
  private static final System.Logger LOG = System.getLogger(Restore.class.getName());

  private final Access access;
  private final ArchiveFile archive;
  private final ArchiveOptions options;
  private final Optional<FileRestore> files;

  /**
   * Whether the target's tables are the work of a restore, which no rollback takes back. That is
   * never so on PostgreSQL, where the rows are committed together with the mark's removal.
   */
  private boolean ownsTables;

  public Restore(Access access, ArchiveFile archive, ArchiveOptions options) {
    this.access = access;
    this.archive = archive;
    this.options = options;
    files = options.files().map(media -> new FileRestore(archive, media, options.progress()));
  }

  public ArchiveSummary run() throws IOException, SQLException {
    if (!archive.files().isEmpty() && files.isEmpty()) {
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

  private void admit(Rebuild target) throws ArchiveException, SQLException {
    if (!target.claim()) {
      throw new ArchiveException("Another restore into this database is under way.");
    }
    boolean marked = target.isMarked();
    ownsTables = marked && target.dialect() == Dialect.H2;
    if (ownsTables) return;
    target.checkVersion();
    requireEmpty(
        target,
        marked
            ? "A Parlor wrote them after a restore was stopped. To let it start again, drop the"
                + " table parlor_restoring."
            : "Restore into a new one.");
    if (target.isInUse()) {
      throw new ArchiveException("A Parlor is running on this database. Stop it first.");
    }
  }

  private static void requireEmpty(Rebuild target, String advice) throws ArchiveException {
    var existing = target.tables();
    for (String table : Tables.ARCHIVED) {
      if (existing.contains(table) && hasRows(target, table)) {
        throw new ArchiveException("The database is not empty: " + table + " has rows. " + advice);
      }
    }
  }

  private static boolean hasRows(Rebuild target, String table) {
    var query = target.handle().select("SELECT 1 FROM " + table + " LIMIT 1");
    return query.mapTo(Integer.class).findOne().isPresent();
  }

  private void fill(Rebuild target) throws IOException, SQLException {
    if (files.isPresent()) files.get().run(target);
    // The files can take hours, and the mark does not stop a Parlor that was running already.
    if (!ownsTables) requireEmpty(target, "A Parlor wrote them while this restore ran.");
    target.drop(Tables.all());
    ownsTables = target.dialect() == Dialect.H2;
    target.create(archive.manifest().schemaVersion());
    new RowRestore(archive, target, options.progress()).run();
    target.finish(archive.manifest().nextNumber());
  }

  private void undo(Rebuild target) {
    try {
      // Unless the database says that the last commit failed, its rows may need the files.
      if (target.mayHaveFinished()) {
        target.rollBack();
        if (!target.isMarked()) return;
      }
      // These go first, since the database may be gone: H2 closes itself when a write fails.
      if (files.isPresent()) files.get().undo();
      target.rollBack();
      if (ownsTables) target.drop(Tables.all());
      target.unmark();
    } catch (IOException | SQLException | RuntimeException failure) {
      LOG.log(
          Level.WARNING,
          "A failed restore could not be wholly undone. Run it again: it clears the half-filled"
              + " tables and the mark that keeps Parlor out, and replaces half-written files.");
    }
  }
}
