package chat.parlor.redis;

import java.time.Duration;

/**
 * The times that a link keeps.
 *
 * @param beat between two checks that Redis answers, and between two attempts to connect
 * @param silence how long Redis may leave a check unanswered before the link counts as down
 * @param lease how long a node's users stay online without word from it
 */
record Pace(Duration beat, Duration silence, Duration lease) {
  static final Pace USUAL =
      new Pace(Duration.ofMillis(500), Duration.ofSeconds(3), Duration.ofSeconds(15));

  Duration renewal() {
    return lease.dividedBy(5);
  }

  /** After an outage every lease may have lapsed. The living get this long to renew theirs. */
  Duration grace() {
    return lease.dividedBy(3);
  }
}
