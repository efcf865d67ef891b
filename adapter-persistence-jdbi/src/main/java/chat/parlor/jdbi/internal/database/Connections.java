package chat.parlor.jdbi.internal.database;

import java.sql.Connection;
import java.sql.SQLException;

/** Where connections come from, and go back to. */
@FunctionalInterface
public interface Connections {
  Connection borrow() throws SQLException;

  /** Takes a connection back. It may be broken. */
  default void giveBack(Connection connection) throws SQLException {
    connection.close();
  }

  /** Closes what is Parlor's own. */
  default void close() throws SQLException {}
}
