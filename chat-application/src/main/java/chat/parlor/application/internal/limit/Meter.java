package chat.parlor.application.internal.limit;

import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.LimitOptions;
import chat.parlor.application.limit.Quota;
import chat.parlor.application.limit.Rate;
import chat.parlor.application.limit.RateLimiter;
import chat.parlor.application.limit.RateLimits;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.account.internal.Network;
import chat.parlor.domain.user.UserId;
import java.net.InetAddress;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Decides whose bucket a request comes out of, and what the client is told. */
public final class Meter implements RateLimits {
  private final @Nullable LimitOptions options;
  private final UnaryOperator<RateLimiter> sharing;
  private final Supplier<Instant> clock;

  public Meter(
      @Nullable LimitOptions options, UnaryOperator<RateLimiter> sharing, Supplier<Instant> clock) {
    this.sharing = sharing;
    this.options = options;
    this.clock = clock;
  }

  @Override
  public Optional<Quota> count(Limit limit, UserId user, int cost) {
    if (options == null) return Optional.empty();
    return Optional.of(take(options, limit, user.toString(), cost));
  }

  @Override
  public Optional<Quota> count(Limit limit, InetAddress address) {
    if (options == null) return Optional.empty();
    return Optional.of(take(options, limit, Network.of(address.getAddress()).key(), 1));
  }

  private Quota take(LimitOptions set, Limit limit, String client, int cost) {
    var rate = set.rate(limit);
    var level =
        sharing
            .apply(set.limiter())
            .take(limit, client, rate, Math.max(1, Math.min(cost, rate.count())));
    return new Standing(limit, rate, level, clock.get());
  }

  private record Standing(Limit kind, Rate rate, RateLimiter.Level level, Instant at)
      implements Quota {
    @Override
    public int limit() {
      return rate.count();
    }

    @Override
    public long remaining() {
      return level.remaining();
    }

    @Override
    public Instant resetAt() {
      return at.plus(level.untilFull());
    }

    @Override
    public void enforce() {
      if (level.untilEnough().isZero()) return;
      throw Refusal.tooMany(
          "rate_limited",
          "The '%s' rate limit of %s in %s seconds is reached. Wait, and try again."
              .formatted(
                  kind.name().toLowerCase(Locale.ROOT), rate.count(), rate.period().toSeconds()),
          level.untilEnough());
    }
  }
}
