package chat.parlor.ws;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Lets only so many calls that block hold one of Jetty's threads, so that a stalled database cannot
 * take them all. The others wait here with no thread; a socket has at most one waiting.
 */
final class Turnstile {
  private static final int MAX_AT_ONCE = 64;

  private final ArrayDeque<Runnable> waiting = new ArrayDeque<>();
  private int inside;

  /** Runs the call now if there is room, and otherwise on the thread of one that finishes. */
  void pass(Runnable call) {
    synchronized (this) {
      if (inside == MAX_AT_ONCE) {
        waiting.add(call);
        return;
      }
      inside++;
    }
    for (Runnable next = call; next != null; next = nextOrLeave()) {
      try {
        next.run();
      } catch (RuntimeException | Error fault) {
        // It may be another socket's call, and the rest must still get their turn.
        Faults.report(fault);
      }
    }
  }

  private synchronized @Nullable Runnable nextOrLeave() {
    Runnable next = waiting.poll();
    if (next == null) inside--;
    return next;
  }
}
