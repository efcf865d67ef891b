package chat.parlor.application.internal.account;

import chat.parlor.application.account.AttemptCounter;
import chat.parlor.application.internal.Secrets;
import chat.parlor.domain.account.internal.AccountRefusals;
import chat.parlor.domain.account.internal.GuessLimit;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Holds every check of a password or a code to its {@link GuessLimit}. */
final class Guesses {
  private final AttemptCounter counter;
  private final Supplier<Instant> clock;

  Guesses(AttemptCounter counter, Supplier<Instant> clock) {
    this.counter = counter;
    this.clock = clock;
  }

  /**
   * Gives the verdict of {@code check}, which is empty for a wrong guess at {@code target}.
   *
   * <p>The counts are asked again after the check, and once they are full the verdict is withheld,
   * right or wrong. So guesses made in parallel learn no more than those made in turn, and right
   * ones made in parallel do not crowd each other out.
   */
  <T> Optional<T> judge(GuessLimit limit, String target, Place place, Supplier<Optional<T>> check) {
    String key = Secrets.hash(limit + " " + target);
    var own =
        new Count(key + ":" + place.network().key(), limit.perNetwork(), GuessLimit.NETWORK_MEMORY);
    var counts =
        place.familiar()
            ? List.of(own)
            : List.of(own, new Count(key, limit.shared(), limit.sharedMemory()));
    counts.forEach(this::requireRoom);
    var verdict = check.get();
    if (verdict.isPresent()) {
      counts.forEach(this::requireRoom);
      // The shared count stays, or each of the owner's logins would give strangers a fresh start.
      counter.clear(own.key());
    } else {
      counts.forEach(this::add);
    }
    return verdict;
  }

  private void requireRoom(Count count) {
    var now = clock.get();
    refuseUntil(counter.fullUntil(count.key(), count.limit(), now), now);
  }

  private void add(Count count) {
    var now = clock.get();
    refuseUntil(counter.add(count.key(), count.limit(), count.memory(), now), now);
  }

  private static void refuseUntil(Optional<Instant> end, Instant now) {
    if (end.isPresent()) throw AccountRefusals.tooManyAttempts(Duration.between(now, end.get()));
  }

  private record Count(String key, int limit, Duration memory) {}
}
