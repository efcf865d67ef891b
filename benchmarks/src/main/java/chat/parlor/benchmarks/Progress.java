package chat.parlor.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Locale;

/** Tells standard error how the run is going. */
final class Progress {
  private Progress() {}

  static void say(String line) {
    long seconds = ManagementFactory.getRuntimeMXBean().getUptime() / 1_000;
    System.err.println(
        String.format(Locale.ROOT, "[%2d:%02d] %s", seconds / 60, seconds % 60, line));
  }
}
