package chat.parlor.testkit.internal.site;

import chat.parlor.testkit.internal.Waits;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A clock that can keep Parlor's writer waiting. Every write asks for the time, so this lets a test
 * queue changes behind one in progress, whatever the storage and however fast it is.
 */
public final class Gate extends Clock {
  private final Clock clock;
  private volatile @Nullable Hold hold;

  Gate(Clock clock) {
    this.clock = clock;
  }

  /** Starts a write and, while that is held up, runs {@code meanwhile}. */
  public <T> T holding(Supplier<CompletableFuture<?>> write, Supplier<T> meanwhile) {
    var held = new Hold(new CountDownLatch(1), new CountDownLatch(1));
    hold = held;
    CompletableFuture<?> first;
    T result;
    try {
      first = write.get();
      Waits.pass(held.reached());
      result = meanwhile.get();
    } finally {
      hold = null;
      held.released().countDown();
    }
    Waits.result(first);
    return result;
  }

  @Override
  public Instant instant() {
    var held = hold;
    if (held != null && Thread.currentThread().getName().startsWith("parlor-writer")) {
      held.reached().countDown();
      Waits.block(held.released());
    }
    return clock.instant();
  }

  @Override
  public ZoneId getZone() {
    return clock.getZone();
  }

  @Override
  public Clock withZone(ZoneId zone) {
    return clock.withZone(zone);
  }

  private record Hold(CountDownLatch reached, CountDownLatch released) {}
}
