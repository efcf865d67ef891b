package chat.parlor.jdbi.internal.database;

import chat.parlor.jdbi.internal.sql.Dialect;
import java.sql.Connection;
import java.sql.SQLException;

/** What a transaction takes on one kind of database, beyond what JDBC says. */
interface Engine {
  Dialect dialect();

  /** Makes the transaction that is starting read from one snapshot. */
  void beginRead(Connection connection) throws SQLException;

  /** Returns once all that a finished read could have seen is on disk. */
  void awaitDurable();

  /** Makes the transaction that is starting see each commit of others, and be durable. */
  void beginWrite(Connection connection) throws SQLException;

  /** Commits, and returns once that is on disk. */
  void commit(Connection connection) throws SQLException;

  /** Undoes a write transaction. */
  void rollBack(Connection connection) throws SQLException;

  /** Keeps other nodes from migrating until this transaction ends. */
  void lockSchema(Connection connection) throws SQLException;

  /** A query with one parameter, a count, that draws that many numbers. */
  String drawNumbers();

  /** The engine for this connection's database, if Parlor can keep its promises there. */
  static Engine of(Connection connection) throws SQLException {
    String product = connection.getMetaData().getDatabaseProductName();
    return switch (product) {
      case "H2" -> H2Engine.on(connection);
      case "PostgreSQL" -> PostgresEngine.on(connection);
      default ->
          throw Failures.unavailable(
              "Parlor runs on H2 and PostgreSQL, and this database is " + product + ".");
    };
  }

  static void execute(Connection connection, String sql) throws SQLException {
    try (var statement = connection.prepareStatement(sql)) {
      statement.execute();
    }
  }
}
