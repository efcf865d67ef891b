package chat.parlor.benchmarks;

import java.util.Locale;

/** What Parlor stores on. */
enum Database {
  H2,
  POSTGRES;

  String title() {
    return this == H2 ? "H2" : "PostgreSQL";
  }

  /** The name of a workload's server on this database. */
  String serverName(String workload) {
    return workload + "-" + name().toLowerCase(Locale.ROOT);
  }
}
