package chat.parlor.application.internal.hub;

import chat.parlor.application.internal.notice.Notice;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A conversation's subscribers are behind: what they are owed, since when, and what has come early.
 * Times are of {@link System#nanoTime}.
 */
final class Lag {
  private static final int MAX_HELD = 5_000;

  /** A signal at one {@code rev} goes before the change that leads to the next. */
  private final NavigableMap<Long, List<Notice.Placed>> held = new TreeMap<>();

  private int count;
  private long highest;
  private long owed;
  private long since;
  private long triedAt;
  private boolean tried;

  Lag(long rev) {
    owed = rev;
    highest = rev;
    since = System.nanoTime();
  }

  void owe(long rev) {
    highest = Math.max(highest, rev);
  }

  /** False if too much is held. */
  boolean hold(Notice.Placed notice) {
    long place = 2 * notice.after() + (notice instanceof Notice.Change ? 1 : 0);
    held.computeIfAbsent(place, first -> new ArrayList<>(1)).add(notice);
    return ++count <= MAX_HELD;
  }

  /** The next that need wait no longer at this {@code rev}, or none. */
  List<Notice.Placed> release(long rev) {
    if (held.isEmpty() || held.firstKey() / 2 > rev) return List.of();
    var next = held.pollFirstEntry().getValue();
    count -= next.size();
    return next;
  }

  /** The last {@code rev} that must come before anything that is held can go on. */
  long endOfGap() {
    return held.isEmpty() ? highest : held.firstKey() / 2;
  }

  /** Takes note of progress, and says whether nothing is owed any more. */
  boolean isOverAt(long rev) {
    if (rev >= owed) {
      owed = highest;
      since = System.nanoTime();
      tried = false;
    }
    return rev >= highest;
  }

  boolean isOlderThan(Duration age, long now) {
    return now - since >= age.toNanos();
  }

  /** Whether a repair has not been tried within {@code pause}. */
  boolean isRested(Duration pause, long now) {
    return !tried || now - triedAt >= pause.toNanos();
  }

  void triedInVain(long now) {
    tried = true;
    triedAt = now;
  }
}
