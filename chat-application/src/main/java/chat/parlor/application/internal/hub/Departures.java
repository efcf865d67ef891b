package chat.parlor.application.internal.hub;

import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * When users recently went offline. This is known here at once, and reaches storage a moment later,
 * so that closing a subscription never waits for the database.
 */
public final class Departures {
  /** Longer than any read that began before the time was stored. */
  private static final Duration KEPT = Duration.ofMinutes(1);

  private final Map<UserId, Instant> recent = new HashMap<>();
  private final Map<UserId, Instant> unsaved = new HashMap<>();

  /** Takes note of a departure that another node is about to store. */
  public synchronized void heard(UserId user, Instant at) {
    recent.merge(user, at, (one, other) -> one.isAfter(other) ? one : other);
  }

  public synchronized void note(UserId user, Instant at) {
    recent.put(user, at);
    unsaved.put(user, at);
  }

  public synchronized @Nullable Instant lastSeen(UserId user, @Nullable Instant stored) {
    var known = recent.get(user);
    // Another node may have stored a later time.
    return known == null || (stored != null && stored.isAfter(known)) ? stored : known;
  }

  public synchronized Map<UserId, Instant> unsaved() {
    return Map.copyOf(unsaved);
  }

  public synchronized void saved(Map<UserId, Instant> times) {
    times.forEach(unsaved::remove);
  }

  /** Forgets the times that storage has long had. */
  public synchronized void trim(Instant now) {
    var old = now.minus(KEPT);
    recent
        .entrySet()
        .removeIf(seen -> seen.getValue().isBefore(old) && !unsaved.containsKey(seen.getKey()));
  }
}
