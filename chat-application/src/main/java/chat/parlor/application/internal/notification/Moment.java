package chat.parlor.application.internal.notification;

import chat.parlor.application.internal.Slice;
import chat.parlor.application.notification.Notification;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;

/** A notification's place in the feed, which is also the feed's cursor. Later ones come first. */
record Moment(long micros, long number) implements Comparable<Moment> {
  /** Later than every notification, and early enough to be an instant. */
  static final Moment END = new Moment(Long.MAX_VALUE / 2, 0);

  private static final Comparator<Moment> LATEST_FIRST =
      Comparator.comparingLong(Moment::micros).thenComparingLong(Moment::number).reversed();

  static Moment of(Notification notification) {
    return new Moment(Slice.micros(notification.createdAt()), notification.number());
  }

  static Moment parse(String cursor) {
    long[] parts = Slice.numbers(cursor, 2);
    if (parts[0] > END.micros) throw Slice.badCursor();
    return new Moment(parts[0], parts[1]);
  }

  Instant time() {
    return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
  }

  @Override
  public int compareTo(Moment other) {
    return LATEST_FIRST.compare(this, other);
  }

  @Override
  public String toString() {
    return micros + "." + number;
  }
}
