package chat.parlor.security;

import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.Rate;
import chat.parlor.application.limit.RateLimiter;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Token buckets in this process's memory. It keeps at most 100,000, and starts no thread. Past that
 * it forgets those that are used least, so a crowd of new clients does not free a busy one.
 */
public final class Bucket4jLimiter implements RateLimiter {
  private static final int MAX_BUCKETS = 100_000;

  private final LongSupplier nanos;
  private final int maxBuckets;
  private volatile @Nullable Buckets buckets;

  /** Refills by the system's monotonic time. */
  public Bucket4jLimiter() {
    this(System::nanoTime, MAX_BUCKETS);
  }

  /** Refills by this clock, as for a test. */
  public Bucket4jLimiter(Clock clock) {
    this(() -> ChronoUnit.NANOS.between(Instant.EPOCH, clock.instant()), MAX_BUCKETS);
  }

  Bucket4jLimiter(LongSupplier nanos, int maxBuckets) {
    this.nanos = nanos;
    this.maxBuckets = maxBuckets;
  }

  @Override
  public Level take(Limit limit, String client, Rate rate, int cost) {
    Buckets made = buckets;
    return (made != null ? made : make()).take(limit, client, rate, cost);
  }

  /** At the first request, so that a start does not wait for two libraries to load. */
  private synchronized Buckets make() {
    Buckets made = buckets;
    if (made == null) {
      made = new Buckets(nanos, maxBuckets);
      buckets = made;
    }
    return made;
  }
}
