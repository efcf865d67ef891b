package chat.parlor.testkit;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.event.Listener;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A listener that keeps what one subscription is told, and lets a test wait for it. Thread-safe.
 *
 * <p>A wait throws {@link AssertionError} after 30 seconds, or as soon as the subscription has
 * ended without bringing what is awaited. To show that an event did not come, cause a later one and
 * wait for that.
 */
public final class EventRecorder implements Listener {
  private final List<Event> events = new ArrayList<>();
  private boolean opened;
  private @Nullable EndReason end;

  /** A recorder that has been told nothing yet. */
  public EventRecorder() {}

  @Override
  public synchronized void onOpen() {
    opened = true;
    notifyAll();
  }

  @Override
  public void onEvent(Event event) {
    onEvents(List.of(event));
  }

  @Override
  public synchronized void onEvents(List<Event> batch) {
    events.addAll(batch);
    notifyAll();
  }

  @Override
  public synchronized void onEnd(EndReason reason) {
    end = reason;
    notifyAll();
  }

  /** The events so far, in order. */
  public synchronized List<Event> events() {
    return List.copyOf(events);
  }

  /** The events of one type so far, in order. */
  public synchronized <E extends Event> List<E> events(Class<E> type) {
    return events.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Waits for the first event of this type, which may have come already. */
  public <E extends Event> E awaitEvent(Class<E> type) {
    return awaitEvent(type, event -> true);
  }

  /** Waits for the first event of this type that meets the condition. */
  public <E extends Event> E awaitEvent(Class<E> type, Predicate<? super E> condition) {
    return waitFor(
        "such a " + type.getSimpleName(),
        () -> events(type).stream().filter(condition).findFirst());
  }

  /** Waits until there are at least {@code count} events of this type, and gives them all. */
  public <E extends Event> List<E> awaitEvents(Class<E> type, int count) {
    return waitFor(
        count + " of " + type.getSimpleName(),
        () -> Optional.of(events(type)).filter(found -> found.size() >= count));
  }

  /** Waits for {@link Listener#onOpen}. */
  public void awaitOpen() {
    waitFor("the opening", () -> opened ? Optional.of(this) : Optional.empty());
  }

  /** Waits for the end. No event comes after it. */
  public EndReason awaitEnd() {
    return waitFor("the end", () -> Optional.ofNullable(end));
  }

  private synchronized <T> T waitFor(String what, Supplier<Optional<T>> search) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    for (var found = search.get(); ; found = search.get()) {
      if (found.isPresent()) return found.get();
      long left = deadline - System.nanoTime();
      if (end != null || left <= 0) throw failure(what);
      try {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new AssertionError("Interrupted while waiting for " + what, e);
      }
    }
  }

  private AssertionError failure(String what) {
    return new AssertionError(
        "Waited in vain for %s. The subscription %s, after %d events, the last being %s"
            .formatted(
                what,
                end == null ? "is open" : "ended as " + end,
                events.size(),
                events.subList(Math.max(0, events.size() - 10), events.size())));
  }
}
