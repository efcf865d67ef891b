package chat.parlor.jdbi.internal.database;

import chat.parlor.jdbi.internal.sql.Dialect;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/**
 * Brings the schema up to date. This is not left to Flyway or Liquibase, because a host may choose
 * their version, and run them itself on finding them on the class path.
 */
record Migrations(List<Migration> all) {
  /** In order. A file is never edited once it is released. */
  private static final List<String> FILES =
      List.of("001-core.sql", "002-files.sql", "003-search.sql", "004-cluster.sql");

  private static final String HISTORY =
      """
      CREATE TABLE IF NOT EXISTS parlor_migrations (
        version    INTEGER PRIMARY KEY,
        name       VARCHAR NOT NULL,
        checksum   VARCHAR NOT NULL,
        applied_at TIMESTAMP(6) WITH TIME ZONE NOT NULL
      )""";

  static Migrations ofThisRelease() {
    return new Migrations(FILES.stream().map(Migration::load).toList());
  }

  int newest() {
    return all.get(all.size() - 1).version();
  }

  Migrations upTo(int version) {
    return new Migrations(all.stream().filter(each -> each.version() <= version).toList());
  }

  void apply(Session session, Engine engine) throws SQLException {
    var connection = session.connection();
    // A migration, or the wait for another node's, may take longer than any other statement.
    int timeout = connection.getNetworkTimeout();
    connection.setNetworkTimeout(Runnable::run, 0);
    engine.beginWrite(connection);
    engine.lockSchema(connection);
    Schema.refuseIfHalfRestored(Schema.tables(session.handle()));
    runMissing(session.handle(), engine.dialect());
    engine.commit(connection);
    connection.setNetworkTimeout(Runnable::run, timeout);
  }

  /** Runs those that the database has not had, in the caller's transaction. */
  void runMissing(Handle handle, Dialect dialect) throws SQLException {
    Engine.execute(handle.getConnection(), HISTORY);
    var applied = applied(handle);
    for (var migration : all) {
      if (!applied.contains(migration.version())) run(migration, handle, dialect);
    }
  }

  /** The last that the database has had, or 0. Data that this release cannot read is refused. */
  int versionOf(Handle handle) {
    return applied(handle).stream().max(Integer::compare).orElse(0);
  }

  private Set<Integer> applied(Handle handle) {
    var applied =
        handle
            .select("SELECT version, checksum FROM parlor_migrations")
            .map((row, context) -> Map.entry(row.getInt("version"), row.getString("checksum")))
            .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    check(applied);
    return applied.keySet();
  }

  private void check(Map<Integer, String> applied) {
    int known = newest();
    int stored = applied.keySet().stream().max(Integer::compare).orElse(0);
    if (stored > known) {
      throw Failures.unavailable(
          "The data has format "
              + stored
              + ", and this Parlor reads up to "
              + known
              + ". Run a newer Parlor.");
    }
    for (var migration : all) {
      String checksum = applied.get(migration.version());
      if (checksum != null && !checksum.equals(migration.checksum())) {
        throw Failures.unavailable(
            "The data was made with another version of the migration "
                + migration.name()
                + ". Run the Parlor that made it.");
      }
    }
  }

  private static void run(Migration migration, Handle handle, Dialect dialect) throws SQLException {
    for (String statement : migration.statements(dialect)) {
      Engine.execute(handle.getConnection(), statement);
    }
    handle.execute(
        "INSERT INTO parlor_migrations VALUES (?, ?, ?, CURRENT_TIMESTAMP)",
        migration.version(),
        migration.name(),
        migration.checksum());
  }
}
