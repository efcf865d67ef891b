package chat.parlor.testkit;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.event.Listener;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A listener that keeps what one subscription is told, and lets a test wait for it. Thread-safe.
 *
 * <p>Events come on Parlor's threads, so one may still be on its way when the call that caused it
 * returns. A wait throws {@link AssertionError} when its patience is spent, or as soon as the
 * subscription has ended without bringing what is awaited. To show that an event did not come,
 * cause a later one and wait for that.
 */
public final class EventRecorder implements Listener {
  private final Recording<Event> recording;
  private volatile boolean opened;
  private volatile @Nullable EndReason end;

  /** A recorder whose waits give up after 30 seconds. */
  public EventRecorder() {
    this(Recording.USUAL_PATIENCE);
  }

  /**
   * A recorder whose waits give up after this much real time.
   *
   * @throws IllegalArgumentException unless it is from zero to a day
   */
  public EventRecorder(Duration patience) {
    recording = new Recording<>(patience);
  }

  @Override
  public void onOpen() {
    opened = true;
    recording.wake();
  }

  @Override
  public void onEvent(Event event) {
    onEvents(List.of(event));
  }

  @Override
  public void onEvents(List<Event> batch) {
    recording.addAll(batch);
  }

  @Override
  public void onEnd(EndReason reason) {
    end = reason;
    recording.end("the subscription ended as " + reason);
  }

  /** The events so far, in order. */
  public List<Event> events() {
    return recording.items();
  }

  /** The events of one type so far, in order. */
  public <E extends Event> List<E> events(Class<E> type) {
    return events().stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Forgets the events so far, but not the opening or the end. Those on their way still come. */
  public void clear() {
    recording.clear();
  }

  /** Waits for the first event of this type, which may have come already. */
  public <E extends Event> E awaitEvent(Class<E> type) {
    return awaitEvent(type, event -> true);
  }

  /** Waits for the first event of this type that meets the condition. */
  public <E extends Event> E awaitEvent(Class<E> type, Predicate<? super E> condition) {
    return recording.await(
        "such a " + type.getSimpleName(),
        () -> events(type).stream().filter(condition).findFirst());
  }

  /** Waits until there are at least {@code count} events of this type, and gives them all. */
  public <E extends Event> List<E> awaitEvents(Class<E> type, int count) {
    return recording.await(
        count + " of " + type.getSimpleName(),
        () -> Optional.of(events(type)).filter(found -> found.size() >= count));
  }

  /** Waits for {@link Listener#onOpen}. */
  public void awaitOpen() {
    recording.await("the opening", () -> opened ? Optional.of(this) : Optional.empty());
  }

  /** Waits for the end. No event comes after it. */
  public EndReason awaitEnd() {
    return recording.await("the end", () -> Optional.ofNullable(end));
  }
}
