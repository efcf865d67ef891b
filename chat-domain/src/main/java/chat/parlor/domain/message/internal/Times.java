package chat.parlor.domain.message.internal;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Times that keep their order, even if the clock stands still or steps back. */
final class Times {
  private Times() {}

  /** Now, or if that is not after {@code previous}, the first time that is. */
  static Instant after(Optional<Instant> previous, Instant now) {
    return previous.map(last -> later(now, last.plus(1, ChronoUnit.MICROS))).orElse(now);
  }

  static Instant later(Instant one, Instant other) {
    return one.isAfter(other) ? one : other;
  }
}
