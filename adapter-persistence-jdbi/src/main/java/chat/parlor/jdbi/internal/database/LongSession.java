package chat.parlor.jdbi.internal.database;

import chat.parlor.jdbi.internal.sql.Dialect;
import java.lang.System.Logger.Level;
import java.sql.Connection;
import java.sql.SQLException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** A session without the limits that suit a request: on time, and on H2 on a result's size. */
final class LongSession implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(LongSession.class.getName());

  private static final String NO_TIMEOUTS =
      """
      SELECT set_config('idle_in_transaction_session_timeout', '0', true),
             set_config('statement_timeout', '0', true)""";

  private final Session session;
  private final Engine engine;
  private final int networkTimeout;

  private LongSession(Session session, Engine engine) throws SQLException {
    this.session = session;
    this.engine = engine;
    networkTimeout = connection().getNetworkTimeout();
    connection().setNetworkTimeout(Runnable::run, 0);
    // H2 would otherwise copy a whole table into a temporary file before it gave the first row.
    if (isH2()) execute("SET LAZY_QUERY_EXECUTION TRUE");
  }

  static LongSession open(Jdbi jdbi, Engine engine) throws SQLException {
    var session = Session.open(jdbi);
    try {
      return new LongSession(session, engine);
    } catch (SQLException | RuntimeException failure) {
      session.close();
      throw failure;
    }
  }

  Engine engine() {
    return engine;
  }

  Handle handle() {
    return session.handle();
  }

  Connection connection() {
    return session.connection();
  }

  boolean isH2() {
    return engine.dialect() == Dialect.H2;
  }

  void beginRead() throws SQLException {
    engine.beginRead(connection());
    if (!isH2()) execute(NO_TIMEOUTS + ", set_config('enable_seqscan', 'on', true)");
  }

  void beginWrite() throws SQLException {
    engine.beginWrite(connection());
    if (!isH2()) execute(NO_TIMEOUTS);
  }

  void execute(String sql) throws SQLException {
    Engine.execute(connection(), sql);
  }

  @Override
  public void close() {
    try (session) {
      session.abandon();
      if (isH2()) execute("SET LAZY_QUERY_EXECUTION FALSE");
      connection().setNetworkTimeout(Runnable::run, networkTimeout);
    } catch (SQLException | RuntimeException broken) {
      LOG.log(Level.DEBUG, "A long session ended broken: {0}", broken.getClass().getName());
    }
  }
}
