package chat.parlor.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a recorder has kept, and the waiting for more. Thread-safe. */
final class Recording<T> {
  static final Duration USUAL_PATIENCE = Duration.ofSeconds(30);

  private static final int QUOTED = 10;

  private final List<T> items = new ArrayList<>();
  private final Duration patience;
  private @Nullable String ending;

  Recording(Duration patience) {
    if (patience.isNegative() || patience.compareTo(Duration.ofDays(1)) > 0) {
      throw new IllegalArgumentException(
          "The patience must be from zero to a day, not " + patience + ".");
    }
    this.patience = patience;
  }

  synchronized void addAll(List<? extends T> more) {
    items.addAll(more);
    notifyAll();
  }

  /** Has each wait look again, after a change to something else that it may be waiting for. */
  synchronized void wake() {
    notifyAll();
  }

  /** Says why no more will come, so that a wait fails at once. */
  synchronized void end(String why) {
    ending = why;
    notifyAll();
  }

  synchronized List<T> items() {
    return List.copyOf(items);
  }

  synchronized void clear() {
    items.clear();
  }

  synchronized <R> R await(String what, Supplier<Optional<R>> search) {
    long deadline = System.nanoTime() + patience.toNanos();
    for (var found = search.get(); ; found = search.get()) {
      if (found.isPresent()) return found.get();
      long left = deadline - System.nanoTime();
      if (ending != null) throw failure(what, ending);
      if (left <= 0) throw failure(what, patience.toMillis() + " ms have passed");
      try {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new AssertionError("Interrupted while waiting for " + what + ".", e);
      }
    }
  }

  private AssertionError failure(String what, String why) {
    var last = items.subList(Math.max(0, items.size() - QUOTED), items.size());
    return new AssertionError(
        "Waited in vain for %s: %s. Of %d recorded, the last are %s"
            .formatted(what, why, items.size(), last));
  }
}
