package chat.parlor.ws;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * How sockets tell the time.
 *
 * @param nanos a clock that never steps, as {@link System#nanoTime} is
 * @param checkEvery how often every socket is checked against it
 */
record Timing(LongSupplier nanos, Duration checkEvery) {
  static Timing system() {
    return new Timing(System::nanoTime, Duration.ofSeconds(1));
  }

  long now() {
    return nanos.getAsLong();
  }

  boolean hasPassed(Duration span, long since) {
    return now() - since >= span.toNanos();
  }
}
