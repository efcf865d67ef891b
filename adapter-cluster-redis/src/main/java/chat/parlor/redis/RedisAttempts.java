package chat.parlor.redis;

import chat.parlor.application.account.AttemptCounter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Counts that lapse by the callers' clocks. Redis's own expiry only clears them away. */
final class RedisAttempts implements AttemptCounter {
  /** Lets a node whose clock is behind still find a count. */
  private static final Duration SPARE = Duration.ofMinutes(1);

  // Takes the limit and the time; and to add one, the new end and the key's life in milliseconds.
  private static final String COUNT =
      """
      local count, ends = unpack(redis.call('HMGET', KEYS[1], 'count', 'ends'))
      count = ends and ARGV[2] < ends and tonumber(count) or 0
      if count > 0 and count >= tonumber(ARGV[1]) then return {ends} end
      if ARGV[3] then
        redis.call('HSET', KEYS[1], 'count', count + 1, 'ends', ARGV[3])
        redis.call('PEXPIRE', KEYS[1], ARGV[4])
      end
      return {}
      """;

  private static final int DIGITS_OF_SECONDS = 17;

  private final Line line;
  private final String prefix;

  RedisAttempts(Line line, String prefix) {
    this.line = line;
    this.prefix = prefix + "attempts:";
  }

  @Override
  public Optional<Instant> fullUntil(String key, int limit, Instant now) {
    return count(key, List.of(limit, digits(now)));
  }

  @Override
  public Optional<Instant> add(String key, int limit, Duration memory, Instant now) {
    long life = memory.plus(SPARE).toMillis();
    return count(key, List.of(limit, digits(now), digits(now.plus(memory)), life));
  }

  @Override
  public void clear(String key) {
    line.await(line.send(redis -> redis.del(prefix + key)));
  }

  private Optional<Instant> count(String key, List<?> arguments) {
    return line.ask(COUNT, List.of(prefix + key), arguments).stream()
        .findFirst()
        .map(RedisAttempts::instant);
  }

  /** Text that sorts as the times do. Lua's numbers are too coarse for nanoseconds. */
  private static String digits(Instant time) {
    return String.format(Locale.ROOT, "%017d%09d", time.getEpochSecond(), time.getNano());
  }

  private static Instant instant(String digits) {
    return Instant.ofEpochSecond(
        Long.parseLong(digits.substring(0, DIGITS_OF_SECONDS)),
        Long.parseLong(digits.substring(DIGITS_OF_SECONDS)));
  }
}
