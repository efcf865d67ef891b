package chat.parlor.security;

import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.Rate;
import chat.parlor.application.limit.RateLimiter;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.function.LongSupplier;

/** The buckets that are in use. One that has had time to fill is dropped. */
final class Buckets {
  private final TimeMeter time;
  private final Cache<Key, Bucket> buckets;

  Buckets(LongSupplier nanos, int maxBuckets) {
    time = new Time(nanos);
    buckets =
        Caffeine.newBuilder()
            .maximumSize(maxBuckets)
            .expireAfter(Expiry.<Key, Bucket>accessing((key, bucket) -> key.rate().period()))
            .ticker(nanos::getAsLong)
            .executor(Runnable::run)
            .build();
  }

  RateLimiter.Level take(Limit limit, String client, Rate rate, int cost) {
    var probe =
        buckets.get(new Key(limit, client, rate), this::full).tryConsumeAndReturnRemaining(cost);
    return new RateLimiter.Level(
        probe.getRemainingTokens(),
        Duration.ofNanos(probe.getNanosToWaitForReset()),
        Duration.ofNanos(probe.isConsumed() ? 0 : Math.max(1, probe.getNanosToWaitForRefill())));
  }

  private Bucket full(Key key) {
    var rate = key.rate();
    return Bucket.builder()
        .withCustomTimePrecision(time)
        .addLimit(limit -> limit.capacity(rate.count()).refillGreedy(rate.count(), rate.period()))
        .build();
  }

  private record Key(Limit limit, String client, Rate rate) {}

  private record Time(LongSupplier nanos) implements TimeMeter {
    @Override
    public long currentTimeNanos() {
      return nanos.getAsLong();
    }

    @Override
    public boolean isWallClockBased() {
      return false;
    }
  }
}
