package chat.parlor.application.limit;

import java.util.EnumMap;
import java.util.Objects;

/** Turns rate limits on, and sets their rates. Immutable. */
public final class LimitOptions {
  private final RateLimiter limiter;
  private final EnumMap<Limit, Rate> rates;

  private LimitOptions(RateLimiter limiter, EnumMap<Limit, Rate> rates) {
    this.limiter = Objects.requireNonNull(limiter, "limiter");
    this.rates = rates;
  }

  /** Every limit at its {@linkplain Limit#defaultRate() default rate}. */
  public static LimitOptions of(RateLimiter limiter) {
    var rates = new EnumMap<Limit, Rate>(Limit.class);
    for (var limit : Limit.values()) rates.put(limit, limit.defaultRate());
    return new LimitOptions(limiter, rates);
  }

  /** Replaces the rate of one limit, and leaves the others as they are. */
  public LimitOptions withRate(Limit limit, Rate rate) {
    var changed = new EnumMap<>(rates);
    changed.put(limit, Objects.requireNonNull(rate, "rate"));
    return new LimitOptions(limiter, changed);
  }

  /** What keeps this node's buckets. With a backplane it counts only while that is away. */
  public RateLimiter limiter() {
    return limiter;
  }

  /** The rate that holds for this limit: the one that was set, or else its default. */
  public Rate rate(Limit limit) {
    return Objects.requireNonNull(rates.get(limit));
  }
}
