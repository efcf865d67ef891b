package chat.parlor.testkit.internal.cluster;

import chat.parlor.application.account.AttemptCounter;
import chat.parlor.application.cluster.Backplane;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;

/** The counters of two nodes as one, each call going to the next. */
public final class CountersInTurn implements AttemptCounter {
  private final Supplier<AttemptCounter> next;

  public CountersInTurn(Cluster cluster) {
    next = cluster.inTurn(Backplane.Link::attemptCounter);
  }

  @Override
  public Optional<Instant> fullUntil(String key, int limit, Instant now) {
    return next.get().fullUntil(key, limit, now);
  }

  @Override
  public Optional<Instant> add(String key, int limit, Duration memory, Instant now) {
    return next.get().add(key, limit, memory, now);
  }

  @Override
  public void clear(String key) {
    next.get().clear(key);
  }
}
