package chat.parlor.jdbi.internal.database;

import chat.parlor.jdbi.internal.sql.Placeholders;
import chat.parlor.jdbi.internal.sql.Values;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.ConnectionFactory;
import org.jdbi.v3.core.Handles;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jdbi.v3.sqlobject.SqlObjectPlugin;

/**
 * Opens sessions. When that has just failed it fails at once for a moment, so that a queue of
 * callers does not wait out the pool's timeout one after another.
 */
final class Sessions {
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private final Jdbi jdbi;
  private volatile long pausedUntil = System.nanoTime();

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
    if (System.nanoTime() - pausedUntil < 0) {
      throw Failures.unavailable("The database gave no connection a moment ago.");
    }
    try {
      return Session.open(jdbi);
    } catch (SQLException | RuntimeException failure) {
      pausedUntil = System.nanoTime() + PAUSE_NANOS;
      throw failure;
    }
  }
}
