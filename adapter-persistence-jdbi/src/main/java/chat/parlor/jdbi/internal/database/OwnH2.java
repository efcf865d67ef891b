package chat.parlor.jdbi.internal.database;

import chat.parlor.application.storage.StorageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Deque;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;

/** An H2 database that Parlor opens and closes itself, with the few connections that it needs. */
public final class OwnH2 implements Connections, AutoCloseable {
  private static final int ALREADY_OPEN = 90_020;

  private static final String SETTINGS =
      // Parlor decides when to close, after its last write.
      ";DB_CLOSE_ON_EXIT=FALSE"
          // A trace file could hold message text.
          + ";TRACE_LEVEL_FILE=0"
          // No background thread writes amid a transaction. H2File does its chores.
          + ";WRITE_DELAY=0"
          // Opening overwrites nothing. H2File lifts this once it has made that safe.
          + ";RETENTION_TIME="
          + Integer.MAX_VALUE
          // Every page written passes through the cache, and a larger one keeps the collector busy
          // copying pages that are about to be replaced. The system's own cache holds the file.
          + ";CACHE_SIZE=8192"
          + ";QUERY_CACHE_SIZE=64";

  private final String url;
  private final Deque<Connection> idle = new ConcurrentLinkedDeque<>();

  /** Keeps the database open while no other connection is. */
  private final Connection anchor;

  private OwnH2(String name) throws SQLException {
    if (DriverManager.drivers()
        .noneMatch(driver -> driver.getClass().getName().equals("org.h2.Driver"))) {
      throw Failures.unavailable(
          "The H2 driver is missing. Add com.h2database:h2 to your dependencies.");
    }
    if (!name.startsWith("mem:")) {
      H2Version.checkDriver();
      OrderedFileSystem.install();
    }
    anchor = DriverManager.getConnection("jdbc:h2:" + name + SETTINGS);
    url = "jdbc:h2:" + name + ";IFEXISTS=TRUE";
  }

  public static OwnH2 inMemory() {
    try {
      return new OwnH2("mem:parlor-" + UUID.randomUUID());
    } catch (SQLException failure) {
      throw Failures.cannotOpen(failure);
    }
  }

  public static OwnH2 in(Path directory) {
    return in(directory, "file:");
  }

  /** Opens the database in this directory, and makes none. */
  public static OwnH2 existingIn(Path directory) {
    var folder = directory.toAbsolutePath().normalize();
    if (Files.notExists(folder.resolve("parlor.mv.db"))) {
      throw Failures.unavailable("There is no database in " + folder + ".");
    }
    return in(directory);
  }

  static OwnH2 in(Path directory, String fileSystem) {
    var folder = directory.toAbsolutePath().normalize();
    if (folder.toString().contains(";")) {
      throw Failures.unavailable("H2 cannot use " + folder + ": the path must not contain ';'.");
    }
    try {
      if (!Files.isDirectory(folder)) Files.createDirectories(folder);
      String name = OrderedFileSystem.PREFIX + fileSystem + folder.resolve("parlor");
      var opened = new OwnH2(name).alone(folder);
      H2File.of(opened.anchor).reuseSpaceAtOnce();
      return opened;
    } catch (IOException failure) {
      throw Failures.unavailable("Cannot create the data directory " + folder + ": " + failure);
    } catch (SQLException failure) {
      throw failure.getErrorCode() == ALREADY_OPEN ? locked(folder) : Failures.cannotOpen(failure);
    }
  }

  @Override
  public Connection borrow() throws SQLException {
    // H2 closes itself when its disk fails. Opening it again here would be without the settings.
    if (anchor.isClosed()) {
      throw Failures.unavailable(
          "H2 has closed after a failure. Check the disk, then restart Parlor.");
    }
    var connection = idle.pollFirst();
    return connection != null ? connection : DriverManager.getConnection(url);
  }

  @Override
  public void giveBack(Connection connection) throws SQLException {
    if (!connection.isClosed()) idle.addFirst(connection);
  }

  /**
   * Everything is on disk already, so this closes the file without marking it as cleanly closed. H2
   * trusts a file with that mark, and one that has lately been through a crash can then list two
   * blocks at one place and never open again. An unmarked file is checked as it opens.
   */
  @Override
  public void close() throws SQLException {
    try (anchor) {
      if (!anchor.isClosed()) Engine.execute(anchor, "SHUTDOWN IMMEDIATELY");
      while (!idle.isEmpty()) idle.remove().close();
    }
  }

  /** H2's file lock keeps other processes out, but would let a second Parlor of this one in. */
  private OwnH2 alone(Path folder) throws SQLException {
    try (var statement = anchor.createStatement();
        var sessions = statement.executeQuery("SELECT COUNT(*) FROM INFORMATION_SCHEMA.SESSIONS")) {
      if (sessions.next() && sessions.getInt(1) == 1) return this;
    }
    try (anchor) {
      H2File.of(anchor).resumeReuse();
    }
    throw locked(folder);
  }

  private static StorageException locked(Path folder) {
    return Failures.unavailable(
        "The data directory " + folder + " is locked: another Parlor is using it.");
  }
}
