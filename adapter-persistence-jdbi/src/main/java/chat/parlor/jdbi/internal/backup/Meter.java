package chat.parlor.jdbi.internal.backup;

import chat.parlor.jdbi.backup.ArchiveProgress;
import chat.parlor.jdbi.backup.ArchiveProgress.Step;

/** Counts the work of one step, and tells the listener. */
final class Meter {
  private final ArchiveProgress listener;
  private final Step step;
  private long done;
  private long total;

  Meter(ArchiveProgress listener, Step step) {
    this.listener = listener;
    this.step = step;
  }

  void expect(long more) {
    total += more;
    if (more > 0) listener.advanced(step, done, total);
  }

  void add(long more) {
    done += more;
    if (more > 0) listener.advanced(step, done, total);
  }
}
