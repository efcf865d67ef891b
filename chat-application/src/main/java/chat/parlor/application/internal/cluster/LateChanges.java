package chat.parlor.application.internal.cluster;

import chat.parlor.application.internal.notice.Notice;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The changes that this node made in the last moments, in memory only. A node that begins to listen
 * for a conversation misses those that are under way just then, and the database cannot tell all of
 * them again.
 */
final class LateChanges {
  /** Longer than a poll takes to notice a gap. Short, because text may have been deleted since. */
  private static final long KEPT_NANOS = Duration.ofSeconds(3).toNanos();

  private static final int MAX_KEPT = 4_096;

  private final Deque<Kept> kept = new ArrayDeque<>();

  private record Kept(Notice.Change change, long at) {}

  synchronized void keep(List<Notice> notices) {
    long now = System.nanoTime();
    for (var notice : notices) {
      if (notice instanceof Notice.Change change) kept.add(new Kept(change, now));
      if (kept.size() > MAX_KEPT) kept.remove();
    }
  }

  synchronized List<Notice.Change> in(Notice.Gap gap) {
    return kept.stream().map(Kept::change).filter(gap::holds).toList();
  }

  synchronized void forgetOld() {
    long now = System.nanoTime();
    while (!kept.isEmpty() && now - kept.element().at() > KEPT_NANOS) kept.remove();
  }
}
