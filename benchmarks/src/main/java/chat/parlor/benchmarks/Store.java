package chat.parlor.benchmarks;

import java.time.Duration;
import java.util.Map;
import java.util.function.Function;

/** One database for one server. Closing it deletes the data. */
interface Store extends AutoCloseable {
  /** The variables that start the jar on it. */
  Map<String, String> settings();

  /** Fills it through the library, while no server is on it. */
  <T> T seed(Function<Seeder, T> work);

  /** The product and its version. */
  String version();

  /** CPU time used so far by processes other than the server's. */
  Duration cpu();

  @Override
  void close();
}
