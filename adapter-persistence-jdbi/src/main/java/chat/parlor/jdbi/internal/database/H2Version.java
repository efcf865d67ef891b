package chat.parlor.jdbi.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import org.h2.engine.Constants;

/**
 * Keeps data on disk away from any H2 but the one that the crash tests run on. A host's build can
 * choose another without anyone noticing. A database in memory promises nothing of a crash, and so
 * may be of any version.
 */
final class H2Version {
  private static final String TESTED = "2.3.232";

  private H2Version() {}

  /** Asks the database itself, which may be in another process. */
  static void check(Connection connection) throws SQLException {
    try (var statement = connection.createStatement();
        var row = statement.executeQuery("SELECT H2VERSION(), DATABASE_PATH() IS NOT NULL")) {
      if (row.next() && row.getBoolean(2)) require(row.getString(1));
    }
  }

  /** For a file that is not open yet: another version would write to it merely by opening it. */
  static void checkDriver() {
    require(Constants.VERSION);
  }

  private static void require(String version) {
    if (version.equals(TESTED)) return;
    throw Failures.unavailable(
        "Parlor keeps data on disk only with H2 "
            + TESTED
            + ", and this is H2 "
            + version
            + ". A later version has lost acknowledged writes in a crash. Depend on"
            + " com.h2database:h2:"
            + TESTED
            + ", or use PostgreSQL.");
  }
}
