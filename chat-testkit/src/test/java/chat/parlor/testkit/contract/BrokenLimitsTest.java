package chat.parlor.testkit.contract;

import chat.parlor.application.account.AttemptCounter;
import chat.parlor.application.limit.RateLimiter;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

/** The contracts of limiters and attempt counters catch likely mistakes. */
class BrokenLimitsTest {
  private final Map<String, Integer> counts = new ConcurrentHashMap<>();

  @Test
  void aLimiterThatChargesForARefusalAndHasOneBucketForAllLimits() {
    var contract =
        limiter(
            (limit, client, rate, cost) -> {
              int taken = counts.merge(client, cost, Integer::sum);
              var each = rate.period().dividedBy(rate.count());
              return new RateLimiter.Level(
                  Math.max(0, rate.count() - taken),
                  each.multipliedBy(taken),
                  each.multipliedBy(Math.max(0, taken - rate.count())));
            });

    contract.aBucketStartsFullAndSaysWhatIsLeft();
    Caught.by(contract::aRefusalTakesNothingAndSaysHowLongToWait);
    Caught.by(contract::eachClientHasABucketForEachLimit);
  }

  @Test
  void aLimiterThatRefusesNobody() {
    var contract =
        limiter(
            (limit, client, rate, cost) -> new RateLimiter.Level(1, Duration.ZERO, Duration.ZERO));

    Caught.by(contract::aBucketStartsFullAndSaysWhatIsLeft);
    Caught.by(contract::threadsThatRaceGetExactlyTheCount);
  }

  @Test
  void aCounterThatNeverLapsesAndCutsItsKeysShort() {
    var contract =
        new AttemptCounterContract() {
          @Override
          protected AttemptCounter newCounter(Workspace workspace) {
            return new Careless();
          }
        };

    contract.aCountFillsAtItsLimitAndAnAttemptBeyondItChangesNothing();
    Caught.by(contract::aCountLapsesWholeAfterItsLastAdditionByTheCallersClock);
    Caught.by(contract::clearingForgetsOneKeyThoughAnotherDiffersOnlyAtItsEnd);
  }

  private static RateLimiterContract limiter(RateLimiter broken) {
    return new RateLimiterContract() {
      @Override
      protected RateLimiter newLimiter(Workspace workspace) {
        return broken;
      }
    };
  }

  private final class Careless implements AttemptCounter {
    private final Map<String, Instant> ends = new HashMap<>();

    @Override
    public Optional<Instant> fullUntil(String key, int limit, Instant now) {
      return Optional.ofNullable(ends.get(cut(key))).filter(end -> counts.get(cut(key)) >= limit);
    }

    @Override
    public Optional<Instant> add(String key, int limit, Duration memory, Instant now) {
      var full = fullUntil(key, limit, now);
      if (full.isEmpty()) {
        counts.merge(cut(key), 1, Integer::sum);
        ends.put(cut(key), now.plus(memory));
      }
      return full;
    }

    @Override
    public void clear(String key) {
      ends.remove(cut(key));
      counts.remove(cut(key));
    }

    private static String cut(String key) {
      return key.substring(0, Math.min(100, key.length()));
    }
  }
}
