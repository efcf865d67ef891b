package chat.parlor.jdbi.internal.database;

import chat.parlor.jdbi.internal.sql.Placeholders;
import chat.parlor.jdbi.internal.sql.Values;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jdbi.v3.core.ConnectionFactory;
import org.jdbi.v3.core.Handles;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jdbi.v3.sqlobject.SqlObjectPlugin;

/**
 * Opens sessions. When that has just failed it fails at once for a moment, so that a queue of
 * callers does not wait out the pool's timeout one after another. A session that has opened since
 * the failed try began shows that the database is back, and ends the pause.
 */
final class Sessions {
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private final Jdbi jdbi;
  private final AtomicLong opened = new AtomicLong();
  private volatile Pause pause = new Pause(System.nanoTime(), 0);

  /** It holds until this time, and only while no more than this many sessions have opened. */
  private record Pause(long until, long opened) {}

  Sessions(Jdbi jdbi) {
    this.jdbi = jdbi;
  }

  /** A JDBI that borrows from {@code connections}, and knows Parlor's values. */
  static Jdbi jdbi(Connections connections) {
    var jdbi =
        Jdbi.create(
            new ConnectionFactory() {
              @Override
              public Connection openConnection() throws SQLException {
                return connections.borrow();
              }

              @Override
              public void closeConnection(Connection connection) throws SQLException {
                connections.giveBack(connection);
              }
            });
    jdbi.installPlugin(new SqlObjectPlugin());
    jdbi.setSqlParser(new Placeholders());
    jdbi.getConfig(StatementExceptions.class)
        .setMessageRendering(StatementExceptions.MessageRendering.NONE);
    // Sessions end their own transactions.
    jdbi.getConfig(Handles.class).setForceEndTransactions(false);
    jdbi.registerArgument(new Values());
    return jdbi;
  }

  Session open() throws SQLException {
    var last = pause;
    long openedBefore = opened.get();
    if (last.opened() == openedBefore && System.nanoTime() - last.until() < 0) {
      throw Failures.unavailable("The database gave no connection a moment ago.");
    }
    try {
      var session = Session.open(jdbi);
      opened.incrementAndGet();
      return session;
    } catch (SQLException | RuntimeException failure) {
      pause = new Pause(System.nanoTime() + PAUSE_NANOS, openedBefore);
      throw failure;
    }
  }
}
