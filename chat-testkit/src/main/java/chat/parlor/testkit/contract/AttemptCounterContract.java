package chat.parlor.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.AttemptCounter;
import chat.parlor.testkit.internal.Race;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** What an {@link AttemptCounter} must do. */
@Execution(ExecutionMode.SAME_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class AttemptCounterContract {
  private static final Duration MEMORY = Duration.ofMinutes(15);

  /** Far from the real time, which must not matter. */
  private static final Instant NOW = Instant.parse("2001-02-03T04:05:06.123456789Z");

  private final Subject<AttemptCounter> subject = new Subject<>();

  /** For subclasses. */
  protected AttemptCounterContract() {}

  /** The adapter. It is asked for once, and may hold counts already. */
  protected abstract AttemptCounter newCounter(Workspace workspace);

  @AfterAll
  final void clearWorkspace() {
    subject.clear();
  }

  @Test
  final void aCountFillsAtItsLimitAndAnAttemptBeyondItChangesNothing() {
    String key = newKey();
    var end = NOW.plusSeconds(60).plus(MEMORY);

    assertThat(counter().add(key, 2, MEMORY, NOW)).isEmpty();
    assertThat(counter().fullUntil(key, 2, NOW)).isEmpty();
    assertThat(counter().add(key, 2, MEMORY, NOW.plusSeconds(60))).isEmpty();

    assertThat(counter().add(key, 2, MEMORY, NOW.plusSeconds(120))).contains(end);
    assertThat(counter().fullUntil(key, 2, NOW.plusSeconds(120))).contains(end);
    assertThat(counter().fullUntil(key, 3, NOW)).isEmpty();
  }

  @Test
  final void aCountLapsesWholeAfterItsLastAdditionByTheCallersClock() {
    String key = newKey();
    var end = NOW.plusSeconds(60).plus(MEMORY);
    assertThat(counter().add(key, 2, MEMORY, NOW)).isEmpty();
    assertThat(counter().add(key, 2, MEMORY, NOW.plusSeconds(60))).isEmpty();

    assertThat(counter().fullUntil(key, 2, end.minusNanos(1))).contains(end);
    assertThat(counter().add(key, 2, MEMORY, end)).isEmpty();

    assertThat(counter().fullUntil(key, 2, end)).isEmpty();
    assertThat(counter().fullUntil(key, 1, end)).contains(end.plus(MEMORY));
  }

  @Test
  final void clearingForgetsOneKeyThoughAnotherDiffersOnlyAtItsEnd() {
    String start = newKey() + ":".repeat(91);
    assertThat(counter().add(start + "a", 1, MEMORY, NOW)).isEmpty();
    assertThat(counter().add(start + "A", 1, MEMORY, NOW)).isEmpty();

    counter().clear(start + "a");
    counter().clear(start);

    assertThat(counter().fullUntil(start + "A", 1, NOW)).isPresent();
    assertThat(counter().fullUntil(start + "a", 1, NOW)).isEmpty();
  }

  @Test
  final void threadsThatRaceGetExactlyTheLimit() {
    var counter = counter();
    String key = newKey();

    var added =
        Race.run(
            4,
            runner ->
                IntStream.range(0, 100)
                    .filter(i -> counter.add(key, 200, MEMORY, NOW).isEmpty())
                    .count());

    assertThat(added.stream().mapToLong(Long::longValue).sum()).isEqualTo(200);
  }

  private AttemptCounter counter() {
    return subject.get(this::newCounter);
  }

  private static String newKey() {
    return UUID.randomUUID().toString();
  }
}
