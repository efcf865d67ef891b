package chat.parlor.application.account;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Port: counts of wrong guesses and of mails, which lapse. A backplane gives one that nodes share;
 * with none, each node counts in its own memory.
 *
 * <p>It is called on many threads, and each call is atomic. A key is at most 128 ASCII characters,
 * and holds no secret. An adapter bounds what it keeps, and reads no clock.
 */
public interface AttemptCounter {
  /** When the count lapses, if it has reached {@code limit}. Empty if it is below. */
  Optional<Instant> fullUntil(String key, int limit, Instant now);

  /**
   * Adds one, unless the count has reached {@code limit}. It then lapses {@code memory} after
   * {@code now}.
   *
   * @return what {@link #fullUntil} would have given before: empty if one was added
   */
  Optional<Instant> add(String key, int limit, Duration memory, Instant now);

  /** Forgets a count, as after a right guess. A key that has none changes nothing. */
  void clear(String key);
}
