package chat.parlor.application.event;

import java.util.List;

/**
 * Receives the events of one subscription, on Parlor's threads, one call at a time and in order.
 *
 * <p>It may block, and may call Parlor; that delays nobody else. If it throws, or falls too far
 * behind, its subscription ends, because it would otherwise miss something silently.
 */
@FunctionalInterface
public interface Listener {
  void onEvent(Event event);

  /** The first call. From here on nothing is missed, so this is the time to catch up. */
  default void onOpen() {}

  /** Takes all that was waiting. A transport overrides this to write the events together. */
  default void onEvents(List<Event> events) {
    events.forEach(this::onEvent);
  }

  /** The last call, made exactly once. */
  default void onEnd(EndReason reason) {}
}
