package chat.parlor.jdbi.internal.database;

import chat.parlor.jdbi.internal.sql.Columns;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/**
 * Every table as of one moment, with nothing in it that is not on disk. Writers do not wait for it,
 * but while it is open the database cannot reuse the space of what they replace.
 */
public final class Snapshot implements AutoCloseable {
  private final LongSession session;
  private final Instant takenAt;
  private final Set<String> tables;
  private final int schemaVersion;

  private Snapshot(LongSession session, Migrations migrations) throws SQLException {
    this.session = session;
    session.beginRead();
    // The first query fixes the moment, for all tables.
    takenAt =
        handle()
            .select("SELECT CURRENT_TIMESTAMP AS taken_at")
            .map((row, context) -> Columns.time(row, "taken_at"))
            .one();
    session.engine().awaitDurable();
    tables = Schema.tables(handle());
    Schema.refuseIfHalfRestored(tables);
    schemaVersion = tables.contains("parlor_migrations") ? migrations.versionOf(handle()) : 0;
  }

  static Snapshot take(LongSession session, Migrations migrations) throws SQLException {
    try {
      return new Snapshot(session, migrations);
    } catch (SQLException | RuntimeException failure) {
      session.close();
      throw failure;
    }
  }

  public Handle handle() {
    return session.handle();
  }

  public Instant takenAt() {
    return takenAt;
  }

  public boolean has(String table) {
    return tables.contains(table);
  }

  /** The number of the last migration, or 0 if Parlor has never run here. */
  public int schemaVersion() {
    return schemaVersion;
  }

  /** A number above all that were drawn before this moment, those of erased rows too. */
  public long nextNumber() {
    String query =
        session.isH2()
            ? """
            SELECT base_value FROM information_schema.sequences
            WHERE sequence_schema = CURRENT_SCHEMA AND LOWER(sequence_name) = 'parlor_numbers'
            """
            : "SELECT last_value + 1 FROM parlor_numbers";
    return handle().select(query).mapTo(Long.class).one();
  }

  @Override
  public void close() {
    session.close();
  }
}
