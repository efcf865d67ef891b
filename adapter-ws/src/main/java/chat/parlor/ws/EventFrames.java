package chat.parlor.ws;

import chat.parlor.application.event.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Encodes each event once for all sockets, which Parlor hands the very same object. */
final class EventFrames {
  private static final int MAX_KEPT_BYTES = 4 << 20;

  private final ConcurrentHashMap<Identity, Outgoing> recent = new ConcurrentHashMap<>();
  private final AtomicLong keptBytes = new AtomicLong();

  /** The frames of these events, in order. An event that the protocol lacks has none. */
  List<Outgoing> of(List<Event> events) {
    var frames = new ArrayList<Outgoing>(events.size());
    for (Event event : events) {
      var key = new Identity(event);
      Outgoing frame = recent.get(key); // Unlike computeIfAbsent, this never takes a lock.
      if (frame == null) frame = keep(key);
      if (frame != null) frames.add(frame);
    }
    return frames;
  }

  /** A frame is wanted only for the moment of its fan-out, and deleted text should not linger. */
  void forget() {
    keptBytes.set(0);
    recent.clear();
  }

  private @Nullable Outgoing keep(Identity key) {
    if (keptBytes.get() > MAX_KEPT_BYTES) forget();
    return recent.computeIfAbsent(
        key,
        absent -> {
          Outgoing frame = EventTypes.encode(absent.event());
          if (frame != null) keptBytes.addAndGet(frame.size());
          return frame;
        });
  }

  /** An event's own hash would read all of its message, for every recipient. */
  private record Identity(Event event) {
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity that && event == that.event;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(event);
    }
  }
}
