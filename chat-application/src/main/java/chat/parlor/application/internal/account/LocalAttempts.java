package chat.parlor.application.internal.account;

import chat.parlor.application.account.AttemptCounter;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/**
 * Counts in memory. When it is full, the count that would lapse first goes. Each new one costs its
 * maker a password hash, so filling it takes longer than a lock lasts.
 */
final class LocalAttempts implements AttemptCounter {
  static final int CAPACITY = 50_000;

  private final Map<String, Count> counts = new HashMap<>();
  private final NavigableSet<Count> byEnd =
      new TreeSet<>(Comparator.comparing(Count::until).thenComparing(Count::key));

  @Override
  public synchronized Optional<Instant> fullUntil(String key, int limit, Instant now) {
    while (!byEnd.isEmpty() && !now.isBefore(byEnd.first().until())) clear(byEnd.first().key());
    return Optional.ofNullable(counts.get(key))
        .filter(count -> count.value() >= limit)
        .map(Count::until);
  }

  @Override
  public synchronized Optional<Instant> add(String key, int limit, Duration memory, Instant now) {
    var full = fullUntil(key, limit, now);
    if (full.isPresent()) return full;
    var before = counts.get(key);
    clear(key);
    if (counts.size() >= CAPACITY) clear(byEnd.first().key());
    var count = new Count(key, before == null ? 1 : before.value() + 1, now.plus(memory));
    counts.put(key, count);
    byEnd.add(count);
    return Optional.empty();
  }

  @Override
  public synchronized void clear(String key) {
    var count = counts.remove(key);
    if (count != null) byEnd.remove(count);
  }

  private record Count(String key, int value, Instant until) {}
}
