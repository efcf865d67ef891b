package chat.parlor.security;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.Rate;
import chat.parlor.application.limit.RateLimiter;
import chat.parlor.testkit.contract.RateLimiterContract;
import chat.parlor.testkit.contract.Workspace;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class Bucket4jLimiterTest extends RateLimiterContract {
  private static final Rate RATE = new Rate(6, Duration.ofMinutes(1));

  private final AtomicLong nanos = new AtomicLong();
  private RateLimiter limiter;

  @BeforeEach
  void startAfresh() {
    limiter = new Bucket4jLimiter(nanos::get, 100);
  }

  @Override
  protected RateLimiter newLimiter(Workspace workspace) {
    return new Bucket4jLimiter();
  }

  @Test
  void aBucketGivesItsCountAtOnceAndRefillsEvenly() {
    assertThat(take("ada", 5)).isEqualTo(level(1, 50, 0));
    assertThat(take("ada", 3)).isEqualTo(level(1, 50, 20));

    nanos.addAndGet(Duration.ofSeconds(20).toNanos());

    assertThat(take("ada", 3)).isEqualTo(level(0, 60, 0));
  }

  @Test
  void aCrowdIsForgottenButNotAClientWhoKeepsTrying() {
    for (int i = 0; i < 2_000; i++) {
      take("passer-by " + i, 6);
      assertThat(take("ada", 6).untilEnough().isZero()).as("at %d", i).isEqualTo(i == 0);
    }

    var remembered =
        IntStream.range(0, 2_000).filter(i -> take("passer-by " + i, 1).remaining() == 0);

    assertThat(remembered.count()).isLessThanOrEqualTo(100);
  }

  private RateLimiter.Level take(String client, int cost) {
    return limiter.take(Limit.SENDING, client, RATE, cost);
  }

  private static RateLimiter.Level level(int remaining, int untilFull, int untilEnough) {
    return new RateLimiter.Level(
        remaining, Duration.ofSeconds(untilFull), Duration.ofSeconds(untilEnough));
  }
}
