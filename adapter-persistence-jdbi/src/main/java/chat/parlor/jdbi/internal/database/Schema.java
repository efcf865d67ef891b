package chat.parlor.jdbi.internal.database;

import java.util.Set;
import org.jdbi.v3.core.Handle;

/** What a database has of Parlor's. */
final class Schema {
  /** This table exists from the start of a restore to its end. */
  static final String RESTORING = "parlor_restoring";

  private Schema() {}

  static Set<String> tables(Handle handle) {
    return handle
        .select(
            """
            SELECT LOWER(table_name) FROM information_schema.tables
            WHERE table_schema = CURRENT_SCHEMA AND LEFT(LOWER(table_name), 7) = 'parlor_'
            """)
        .mapTo(String.class)
        .set();
  }

  static void refuseIfHalfRestored(Set<String> tables) {
    if (tables.contains(RESTORING)) {
      throw Failures.unavailable(
          "A restore into this database has not finished. If it was stopped, run it again.");
    }
  }
}
