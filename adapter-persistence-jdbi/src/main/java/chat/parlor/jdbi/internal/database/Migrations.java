package chat.parlor.jdbi.internal.database;

import chat.parlor.jdbi.internal.sql.Dialect;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;

/**
 * Brings the schema up to date. This is not left to Flyway or Liquibase, because a host may choose
 * their version, and run them itself on finding them on the class path.
 */
record Migrations(List<Migration> all) {
  /** In order. A file is never edited once it is released. */
  private static final List<String> FILES =
      List.of("001-core.sql", "002-files.sql", "003-search.sql");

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

  void apply(Session session, Engine engine) throws SQLException {
    var connection = session.connection();
    engine.beginWrite(connection);
    engine.lockSchema(connection);
    Engine.execute(connection, HISTORY);
    var applied =
        session
            .handle()
            .select("SELECT version, checksum FROM parlor_migrations")
            .map((row, context) -> Map.entry(row.getInt("version"), row.getString("checksum")))
            .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    check(applied);
    for (var migration : all) {
      if (!applied.containsKey(migration.version())) run(migration, session, engine.dialect());
    }
    engine.commit(connection);
  }

  private void check(Map<Integer, String> applied) {
    int known = all.get(all.size() - 1).version();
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

  private static void run(Migration migration, Session session, Dialect dialect)
      throws SQLException {
    for (String statement : migration.statements(dialect)) {
      Engine.execute(session.connection(), statement);
    }
    session
        .handle()
        .execute(
            "INSERT INTO parlor_migrations VALUES (?, ?, ?, CURRENT_TIMESTAMP)",
            migration.version(),
            migration.name(),
            migration.checksum());
  }
}
