package chat.parlor.jdbi.internal.database;

import chat.parlor.application.media.MediaKey;
import chat.parlor.domain.file.UploadId;
import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.internal.sql.Bulk;
import chat.parlor.jdbi.internal.sql.Columns;
import chat.parlor.jdbi.internal.sql.Dialect;
import java.lang.System.Logger.Level;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/**
 * The steps by which a restore makes a database anew. From {@link #mark} to {@link #finish} the
 * database has a table that keeps every Parlor out, and that lists the files which the restore
 * adds. On PostgreSQL the tables are made and filled in one transaction. H2 cannot do that.
 */
public final class Rebuild implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(Rebuild.class.getName());

  /** "rest" in ASCII, and the schema: restores into two schemas do not hinder each other. */
  private static final String LOCK = "(1919251316, hashtext(COALESCE(current_schema, '')))";

  /** The SQL states, on H2 and on PostgreSQL, of a drop that a dependent object prevents. */
  private static final String DEPENDED_ON = "90107|2BP01";

  private final LongSession session;
  private final Migrations migrations;
  private boolean locked;
  private boolean finishing;

  Rebuild(LongSession session, Migrations migrations) {
    this.session = session;
    this.migrations = migrations;
  }

  public Handle handle() {
    return session.handle();
  }

  public Dialect dialect() {
    return session.engine().dialect();
  }

  /** Keeps out Parlors that are starting, and other restores. False if one is under way. */
  public boolean claim() throws SQLException {
    session.beginWrite();
    if (session.isH2()) return true;
    locked = handle().select("SELECT pg_try_advisory_lock" + LOCK).mapTo(Boolean.class).one();
    if (locked) session.engine().lockSchema(session.connection());
    return locked;
  }

  public Set<String> tables() {
    return Schema.tables(handle());
  }

  /** Whether a restore began here and has not finished. */
  public boolean isMarked() {
    return tables().contains(Schema.RESTORING);
  }

  /** Refuses a database of a newer Parlor, whose tables this one does not know. */
  public void checkVersion() {
    if (tables().contains("parlor_migrations")) migrations.versionOf(handle());
  }

  /** Whether a Parlor in another process is using the database. H2's file lock rules that out. */
  public boolean isInUse() {
    return !session.isH2()
        && tables().contains("parlor_migrations")
        && handle()
            .select(
                """
                SELECT COUNT(*) > 0 FROM pg_stat_activity
                WHERE datname = current_database() AND application_name = 'parlor'
                  AND pid <> pg_backend_pid()
                """)
            .mapTo(Boolean.class)
            .one();
  }

  public void mark() throws SQLException {
    session.execute(
        "CREATE TABLE IF NOT EXISTS %s (upload_id UUID NOT NULL, copy_name VARCHAR NOT NULL)"
            .formatted(Schema.RESTORING));
    commit();
  }

  /** Records, for good, that these files are about to be added. */
  public void note(Collection<MediaKey> files) throws SQLException {
    Bulk.<MediaKey>insert(
            Schema.RESTORING,
            List.of(
                Bulk.uuid("upload_id", key -> key.upload().value()),
                Bulk.text("copy_name", MediaKey::copy)))
        .run(handle(), dialect(), files);
    commit();
  }

  /** The files that unfinished restores may have added. */
  public List<MediaKey> noted() {
    return handle()
        .select("SELECT upload_id, copy_name FROM " + Schema.RESTORING)
        .map(
            (row, context) ->
                new MediaKey(
                    new UploadId(Columns.uuid(row, "upload_id")), row.getString("copy_name")))
        .list();
  }

  /**
   * Drops those of these tables that exist, and the sequence.
   *
   * @throws ArchiveException if something of the host's depends on them
   */
  public void drop(Collection<String> known) throws ArchiveException, SQLException {
    var existing = tables().stream().filter(known::contains).map(this::qualified).toList();
    try {
      // In one statement, H2 too drops all or none.
      if (!existing.isEmpty()) {
        session.execute("DROP TABLE " + String.join(", ", existing) + " RESTRICT");
      }
      session.execute("DROP SEQUENCE IF EXISTS " + qualified("parlor_numbers"));
    } catch (SQLException failure) {
      if (!String.valueOf(failure.getSQLState()).matches(DEPENDED_ON)) throw failure;
      throw new ArchiveException(
          "A restore makes Parlor's tables anew, and a foreign key, view or the like depends on"
              + " them. Drop it first. The database says: "
              + dependents(failure));
    }
  }

  /** Makes the tables as they were after this migration. */
  public void create(int version) throws SQLException {
    migrations.upTo(version).runMissing(handle(), dialect());
  }

  /** Called between batches of rows. H2 holds a transaction's changes in memory. */
  public void relieve() throws SQLException {
    if (session.isH2()) commit();
  }

  /** Sets the sequence, runs the later migrations, and lets Parlors in. */
  public void finish(long nextNumber) throws SQLException {
    session.execute(
        "ALTER SEQUENCE " + qualified("parlor_numbers") + " RESTART WITH " + nextNumber);
    migrations.runMissing(handle(), dialect());
    relieve();
    finishing = true;
    unmark();
  }

  /** Whether the last commit was begun. One that failed may have lost only its answer. */
  public boolean mayHaveFinished() {
    return finishing;
  }

  /** Takes back what is not committed. */
  public void rollBack() throws SQLException {
    session.connection().rollback();
    session.beginWrite();
  }

  public void unmark() throws SQLException {
    session.execute("DROP TABLE " + qualified(Schema.RESTORING));
    session.engine().commit(session.connection());
  }

  @Override
  public void close() {
    try (session) {
      if (!locked) return;
      session.connection().rollback();
      session.execute("SELECT pg_advisory_unlock" + LOCK);
    } catch (SQLException broken) {
      LOG.log(Level.DEBUG, "The lock of a restore went with its connection.");
    }
  }

  /** A bare name is sought along the whole search path, where another Parlor may have it. */
  private String qualified(String name) {
    String schema = handle().select("SELECT CURRENT_SCHEMA").mapTo(String.class).one();
    return '"' + schema.replace("\"", "\"\"") + "\"." + name;
  }

  /** H2 names them before it repeats the statement, and PostgreSQL in its second line. */
  private static String dependents(SQLException refusal) {
    String words = String.valueOf(refusal.getMessage()).replaceFirst("(?s); SQL statement.*", "");
    return words.lines().limit(2).map(String::strip).collect(Collectors.joining(". "));
  }

  private void commit() throws SQLException {
    session.engine().commit(session.connection());
    session.beginWrite();
  }
}
