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

  synchronized void note(UserId user, Instant at) {
    recent.put(user, at);
    unsaved.put(user, at);
  }

  synchronized @Nullable Instant lastSeen(UserId user, @Nullable Instant stored) {
    var known = recent.get(user);
    return known != null ? known : stored;
  }

  public synchronized Map<UserId, Instant> unsaved() {
    return Map.copyOf(unsaved);
  }

  public synchronized void saved(Map<UserId, Instant> times, Instant now) {
    times.forEach(unsaved::remove);
    var old = now.minus(KEPT);
    recent
        .entrySet()
        .removeIf(seen -> seen.getValue().isBefore(old) && !unsaved.containsKey(seen.getKey()));
  }
}
