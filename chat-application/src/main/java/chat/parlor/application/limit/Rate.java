package chat.parlor.application.limit;

import java.time.Duration;

/**
 * The size of a token bucket, and how fast it fills.
 *
 * @param count how many requests may be made at once
 * @param period how long it takes to regain all of them, evenly
 */
public record Rate(int count, Duration period) {
  private static final int MAX_COUNT = 1_000_000_000;

  /**
   * Checks the bounds.
   *
   * @throws IllegalArgumentException unless the count is from 1 to a billion, and the period from a
   *     second to a day
   */
  public Rate {
    boolean periodFits = period.toSeconds() >= 1 && period.compareTo(Duration.ofDays(1)) <= 0;
    if (count < 1 || count > MAX_COUNT || !periodFits) {
      throw new IllegalArgumentException(
          "A rate must allow 1 to " + MAX_COUNT + " in a period of a second to a day.");
    }
  }
}
