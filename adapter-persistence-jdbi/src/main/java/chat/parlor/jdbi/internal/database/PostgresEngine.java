package chat.parlor.jdbi.internal.database;

import chat.parlor.jdbi.internal.sql.Dialect;
import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.SQLException;

/**
 * PostgreSQL shows a commit only once it is on disk. Every setting here lasts for one transaction,
 * so nothing is left on a connection that the host uses next.
 */
final class PostgresEngine implements Engine {
  /** "parlor" in ASCII. */
  private static final long SCHEMA_LOCK = 0x7061726c6f72L;

  /**
   * Every statement is a lookup by index. A plan that scans, made while a table was small, would be
   * kept while the table grows by thousands of rows a second.
   */
  static final String PLANNING =
      """
      set_config('enable_seqscan', 'off', true), set_config('enable_hashjoin', 'off', true),
      set_config('enable_mergejoin', 'off', true), set_config('jit', 'off', true)""";

  private static final String BEGIN_READ =
      "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY; SELECT " + PLANNING;

  /**
   * A transaction whose connection was cut would keep its locks for hours; this has the server end
   * it. Until then it holds this Parlor's own lock, so the next write cannot start while the
   * outcome of the last is open. Planning each batch anew would take longer than running it.
   */
  private final String beginWrite =
      """
      SET TRANSACTION ISOLATION LEVEL READ COMMITTED;
      SELECT %s,
             set_config('plan_cache_mode', 'force_generic_plan', true),
             set_config('idle_in_transaction_session_timeout', '15s', true),
             set_config('lock_timeout', '5s', true),
             CASE current_setting('synchronous_commit')
               WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END;
      SELECT pg_advisory_xact_lock(%s)
      """
          .formatted(PLANNING, new SecureRandom().nextLong());

  private PostgresEngine() {}

  static PostgresEngine on(Connection connection) throws SQLException {
    try (var statement = connection.createStatement();
        var row = statement.executeQuery("SHOW server_encoding")) {
      String encoding = row.next() ? row.getString(1) : "unknown";
      // SQL_ASCII converts nothing, so it too gives back the bytes that it was given.
      if (!encoding.equals("UTF8") && !encoding.equals("SQL_ASCII")) {
        throw Failures.unavailable(
            "The database's encoding is " + encoding + ", and Parlor needs UTF8.");
      }
    }
    return new PostgresEngine();
  }

  @Override
  public Dialect dialect() {
    return Dialect.POSTGRESQL;
  }

  @Override
  public void beginRead(Connection connection) throws SQLException {
    Engine.execute(connection, BEGIN_READ);
  }

  @Override
  public void awaitDurable() {}

  @Override
  public void beginWrite(Connection connection) throws SQLException {
    Engine.execute(connection, beginWrite);
  }

  @Override
  public void commit(Connection connection) throws SQLException {
    connection.commit();
  }

  @Override
  public void rollBack(Connection connection) throws SQLException {
    connection.rollback();
  }

  @Override
  public void lockSchema(Connection connection) throws SQLException {
    Engine.execute(
        connection,
        "SET LOCAL lock_timeout = 0; SELECT pg_advisory_xact_lock(" + SCHEMA_LOCK + ")");
  }

  @Override
  public String drawNumbers() {
    return "SELECT nextval('parlor_numbers') FROM generate_series(1, ?)";
  }
}
