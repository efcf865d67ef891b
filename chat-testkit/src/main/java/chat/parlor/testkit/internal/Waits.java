package chat.parlor.testkit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jspecify.annotations.Nullable;

/** Bounded waits. The bound is generous: only a failing test ever reaches it. */
public final class Waits {
  public static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final long LONGEST_PAUSE_MILLIS = 16;

  private Waits() {}

  /** Repeats an assertion on this thread until it holds. Any other failure ends the wait. */
  public static void eventually(ThrowingCallable assertion) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    for (long pause = 1; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
      Throwable failure = catchThrowable(assertion);
      if (failure == null) return;
      if (failure instanceof RuntimeException unexpected) throw unexpected;
      if (!(failure instanceof AssertionError)) throw new AssertionError(failure);
      if (System.nanoTime() - deadline >= 0 || Thread.currentThread().isInterrupted()) {
        throw new AssertionError("Waited in vain: " + failure.getMessage(), failure);
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
    }
  }

  public static void until(Callable<Boolean> condition) {
    eventually(() -> assertThat(condition.call()).as("the awaited condition").isTrue());
  }

  /** The future's value. If it failed, this throws what it failed with. */
  public static <T extends @Nullable Object> T result(Future<T> future) {
    return result(future, PATIENCE);
  }

  public static <T extends @Nullable Object> T result(Future<T> future, Duration patience) {
    try {
      return future.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) throw cause;
      throw new AssertionError(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    } catch (TimeoutException e) {
      throw new AssertionError("No answer within " + patience, e);
    }
  }

  /** Waits for a latch that must open. */
  public static void pass(CountDownLatch latch) {
    assertThat(opens(latch, PATIENCE)).as("%s opened", latch).isTrue();
  }

  /** Stands in for code that hangs. It outlasts the other waits, so that those fail first. */
  public static void block(CountDownLatch latch) {
    assertThat(opens(latch, PATIENCE.multipliedBy(10))).as("%s opened", latch).isTrue();
  }

  private static boolean opens(CountDownLatch latch, Duration patience) {
    try {
      return latch.await(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
