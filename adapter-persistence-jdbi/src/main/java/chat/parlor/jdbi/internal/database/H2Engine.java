package chat.parlor.jdbi.internal.database;

import chat.parlor.jdbi.internal.sql.Dialect;
import java.sql.Connection;
import java.sql.SQLException;

/**
 * H2 makes a commit visible at once and writes it later. So the writer syncs after each commit, and
 * a read that may have seen a commit waits for that sync before it returns. The writer never waits
 * for a reader.
 */
final class H2Engine implements Engine {
  /** H2's own isolation level, under which all tables are read as of one moment. */
  private static final int SNAPSHOT = 6;

  private final H2File file;
  private long begun;
  private long synced;
  private boolean failed;

  private H2Engine(H2File file) {
    this.file = file;
  }

  static H2Engine on(Connection connection) throws SQLException {
    if (connection.isReadOnly()) {
      throw Failures.unavailable(
          "The H2 database is read-only. Check the permissions of its file.");
    }
    H2Version.check(connection);
    return new H2Engine(H2File.of(connection));
  }

  @Override
  public Dialect dialect() {
    return Dialect.H2;
  }

  @Override
  public void beginRead(Connection connection) throws SQLException {
    connection.setTransactionIsolation(SNAPSHOT);
  }

  @Override
  public synchronized void awaitDurable() {
    long needed = begun;
    while (synced < needed) {
      refuseIfFailed();
      try {
        wait();
      } catch (InterruptedException interrupt) {
        Thread.currentThread().interrupt();
        throw Failures.unavailable("A read was interrupted.");
      }
    }
  }

  @Override
  public void beginWrite(Connection connection) throws SQLException {
    refuseIfFailed();
    file.tidy();
    if (connection.getTransactionIsolation() != Connection.TRANSACTION_READ_COMMITTED) {
      connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
    }
  }

  @Override
  public void commit(Connection connection) throws SQLException {
    boolean done = false;
    begin();
    try {
      connection.commit();
      file.sync(connection);
      done = true;
    } finally {
      finish(done);
    }
  }

  /** H2 writes a rollback to the file too, and such writes must not pile up unsynced. */
  @Override
  public void rollBack(Connection connection) throws SQLException {
    connection.rollback();
    refuseIfFailed();
    commit(connection);
  }

  /** H2's lock on its file keeps other nodes out altogether. */
  @Override
  public void lockSchema(Connection connection) {}

  @Override
  public String drawNumbers() {
    return "SELECT NEXT VALUE FOR parlor_numbers FROM SYSTEM_RANGE(1, ?)";
  }

  private synchronized void begin() {
    begun++;
  }

  private synchronized void finish(boolean done) {
    if (done) {
      synced = begun;
    } else {
      failed = true;
    }
    notifyAll();
  }

  /** After a failed sync nobody knows what the file holds, and a later sync may lie about it. */
  private synchronized void refuseIfFailed() {
    if (failed) {
      throw Failures.unavailable("A write to disk failed. Check the disk, then restart Parlor.");
    }
  }
}
