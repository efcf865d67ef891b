package chat.parlor.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.Rate;
import chat.parlor.application.limit.RateLimiter;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.Waits;
import java.time.Duration;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** What a {@link RateLimiter} must do. It must refill by real time here. */
@Execution(ExecutionMode.SAME_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class RateLimiterContract {
  private static final Rate ONE_AN_HOUR = new Rate(6, Duration.ofHours(6));

  private final Subject<RateLimiter> subject = new Subject<>();

  /** For subclasses. */
  protected RateLimiterContract() {}

  /** The adapter. It is asked for once, and may hold buckets already. */
  protected abstract RateLimiter newLimiter(Workspace workspace);

  @AfterAll
  final void clearWorkspace() {
    subject.clear();
  }

  @Test
  final void aBucketStartsFullAndSaysWhatIsLeft() {
    assertThat(take(newClient(), 5))
        .isEqualTo(new RateLimiter.Level(1, Duration.ofHours(5), Duration.ZERO));
  }

  @Test
  final void aRefusalTakesNothingAndSaysHowLongToWait() {
    String client = newClient();
    take(client, 5);

    var refused = take(client, 3);

    assertThat(refused.remaining()).isOne();
    assertThat(refused.untilFull()).isBetween(Duration.ofMinutes(299), Duration.ofHours(5));
    assertThat(refused.untilEnough()).isBetween(Duration.ofMinutes(119), Duration.ofHours(2));
    assertThat(take(client, 1).untilEnough()).isZero();
    assertThat(take(client, 1).untilEnough()).isPositive();
  }

  @Test
  final void eachClientHasABucketForEachLimit() {
    String client = newClient();
    take(client, 6);

    assertThat(take(newClient(), 1).remaining()).isEqualTo(5);
    assertThat(limiter().take(Limit.GENERAL, client, ONE_AN_HOUR, 1).remaining()).isEqualTo(5);
  }

  @Test
  final void aBucketRefillsEvenlyAndTheLargestRateIsCountedExactly() {
    var rate = new Rate(1_000_000_000, Duration.ofMinutes(5));
    String client = newClient();

    assertThat(limiter().take(Limit.FILES, client, rate, rate.count() - 1).remaining()).isOne();

    Waits.eventually(
        () -> {
          var level = limiter().take(Limit.FILES, client, rate, rate.count());
          assertThat(level.remaining()).isBetween(100_000L, 500_000_000L);
        });
  }

  @Test
  final void threadsThatRaceGetExactlyTheCount() {
    var limiter = limiter();
    var rate = new Rate(1_000, Duration.ofDays(1));
    String client = newClient();

    var granted =
        Race.run(
            4,
            runner ->
                IntStream.range(0, 1_250)
                    .filter(i -> limiter.take(Limit.LOGIN, client, rate, 1).untilEnough().isZero())
                    .count());

    assertThat(granted.stream().mapToLong(Long::longValue).sum()).isEqualTo(1_000);
  }

  private RateLimiter.Level take(String client, int cost) {
    return limiter().take(Limit.SENDING, client, ONE_AN_HOUR, cost);
  }

  private RateLimiter limiter() {
    return subject.get(this::newLimiter);
  }

  private static String newClient() {
    return UUID.randomUUID().toString();
  }
}
