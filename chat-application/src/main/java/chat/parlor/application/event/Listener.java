package chat.parlor.application.event;

import java.util.List;

/**
 * Receives the events of one subscription, on Parlor's threads, one call at a time and in order.
 *
 * <p>It may block, and may call Parlor; that delays nobody else. If it throws, or falls too far
 * behind, its subscription ends, because it would otherwise miss something silently. Later releases
 * add only methods with defaults.
 */
@FunctionalInterface
public interface Listener {
  /** Takes one event. A change that it tells of is on disk already. */
  void onEvent(Event event);

  /** The first call. From here on nothing is missed, so this is the time to catch up. */
  default void onOpen() {}

  /**
   * Takes all that was waiting, oldest first, and by default hands each to {@link #onEvent}. A
   * transport overrides this to write the events together.
   */
  default void onEvents(List<Event> events) {
    events.forEach(this::onEvent);
  }

  /** The last call, made exactly once. The reason says whether to subscribe again. */
  default void onEnd(EndReason reason) {}
}
