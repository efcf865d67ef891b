package chat.parlor.application.internal.cluster;

import chat.parlor.application.account.AttemptCounter;
import chat.parlor.application.cluster.BackplaneException;
import chat.parlor.application.limit.RateLimiter;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;

/** Limits that all nodes share, and that each keeps for itself while the backplane is away. */
final class Fallbacks {
  private Fallbacks() {}

  static RateLimiter of(RateLimiter shared, RateLimiter own) {
    return (limit, client, rate, cost) ->
        either(
            () -> shared.take(limit, client, rate, cost),
            () -> own.take(limit, client, rate, cost));
  }

  static AttemptCounter of(AttemptCounter shared, AttemptCounter own) {
    return new Attempts(shared, own);
  }

  static <T> T either(Supplier<T> shared, Supplier<T> own) {
    try {
      return shared.get();
    } catch (BackplaneException away) {
      return own.get();
    }
  }

  /** A lock that began during an outage outlasts it, on the node that counted. */
  private record Attempts(AttemptCounter shared, AttemptCounter own) implements AttemptCounter {
    @Override
    public Optional<Instant> fullUntil(String key, int limit, Instant now) {
      return own.fullUntil(key, limit, now)
          .or(() -> either(() -> shared.fullUntil(key, limit, now), Optional::empty));
    }

    @Override
    public Optional<Instant> add(String key, int limit, Duration memory, Instant now) {
      return own.fullUntil(key, limit, now)
          .or(
              () ->
                  either(
                      () -> shared.add(key, limit, memory, now),
                      () -> own.add(key, limit, memory, now)));
    }

    @Override
    public void clear(String key) {
      own.clear(key);
      try {
        shared.clear(key);
      } catch (BackplaneException away) {
        // The shared count lapses by itself.
      }
    }
  }
}
