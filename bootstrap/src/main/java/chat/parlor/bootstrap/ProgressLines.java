package chat.parlor.bootstrap;

import chat.parlor.jdbi.backup.ArchiveProgress;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;

/** Shows progress as whole lines, which suit a log too: every two seconds, and as a step ends. */
final class ProgressLines implements ArchiveProgress {
  private static final long PAUSE_NANOS = Duration.ofSeconds(2).toNanos();

  private final PrintStream out;
  private long lastShown = System.nanoTime();

  ProgressLines(PrintStream out) {
    this.out = out;
  }

  @Override
  public void advanced(Step step, long done, long total) {
    if (done < total && System.nanoTime() - lastShown < PAUSE_NANOS) return;
    lastShown = System.nanoTime();
    out.println(
        switch (step) {
              case CHECKING -> "Checking: " + size(done) + " of " + size(total);
              case FILES -> "Files: " + size(done) + " of " + size(total);
              case ROWS -> "Rows: " + number(done) + " of " + number(total);
            }
            + " ("
            + 100 * done / total
            + "%)");
  }

  static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String size(long bytes) {
    if (bytes < 1_000_000) return String.format(Locale.ROOT, "%.1f kB", bytes / 1e3);
    return String.format(Locale.ROOT, "%,.1f MB", bytes / 1e6);
  }
}
