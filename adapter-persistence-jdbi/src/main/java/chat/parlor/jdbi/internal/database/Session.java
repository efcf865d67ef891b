package chat.parlor.jdbi.internal.database;

import java.lang.System.Logger.Level;
import java.sql.Connection;
import java.sql.SQLException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** A borrowed connection with auto-commit off, which is given back as it was. */
final class Session implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(Session.class.getName());

  private final Handle handle;
  private final boolean autoCommit;
  private final boolean h2;
  private final int isolation;

  private Session(Handle handle) throws SQLException {
    this.handle = handle;
    var connection = handle.getConnection();
    autoCommit = connection.getAutoCommit();
    h2 = connection.getMetaData().getDatabaseProductName().equals("H2");
    // Only on H2 is the level set on the connection, and on PostgreSQL asking costs a round trip.
    isolation = h2 ? connection.getTransactionIsolation() : Connection.TRANSACTION_NONE;
    connection.setAutoCommit(false);
  }

  static Session open(Jdbi jdbi) throws SQLException {
    var handle = jdbi.open();
    try {
      return new Session(handle);
    } catch (SQLException | RuntimeException failure) {
      handle.close();
      throw failure;
    }
  }

  Handle handle() {
    return handle;
  }

  Connection connection() {
    return handle.getConnection();
  }

  /** Ends the transaction, and keeps nothing of it. */
  void abandon() throws SQLException {
    if (h2) H2File.abandon(connection());
    else connection().rollback();
  }

  /** Rolls back what is not committed. Never fails: a broken connection has rolled back itself. */
  @Override
  public void close() {
    try (handle) {
      var connection = connection();
      abandon();
      if (h2) connection.setTransactionIsolation(isolation);
      connection.setAutoCommit(autoCommit);
    } catch (SQLException | RuntimeException broken) {
      LOG.log(Level.DEBUG, "Gave back a broken connection: {0}", broken.getClass().getName());
    }
  }
}
