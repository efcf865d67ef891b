package chat.parlor.redis;

import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.Rate;
import chat.parlor.application.limit.RateLimiter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * Token buckets that refill by Redis's clock. A key says what its bucket lacks, until it is full.
 */
final class RedisLimiter implements RateLimiter {
  // Lua would round a number to 14 digits, or return it as an integer, so they travel as text.
  private static final String TAKE =
      """
      local count, micros, cost = tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3])
      local time = redis.call('TIME')
      local now, lack = time[1] * 1e6 + time[2], 0
      local old, at = string.match(redis.call('GET', KEYS[1]) or '', '(.+) (.+)')
      if old then lack = math.max(0, old - math.max(0, now - at) * count / micros) end
      local taken = lack + cost <= count
      if taken then lack = lack + cost end
      local text = string.format('%.17g', lack)
      local life = math.ceil(lack * micros / count / 1000) + 1
      redis.call('SET', KEYS[1], text .. string.format(' %.0f', now), 'PX', life)
      return {tostring(taken), text}
      """;

  private final Line line;
  private final String prefix;

  RedisLimiter(Line line, String prefix) {
    this.line = line;
    this.prefix = prefix + "bucket:";
  }

  @Override
  public Level take(Limit limit, String client, Rate rate, int cost) {
    long micros = rate.period().toNanos() / 1_000;
    // While a change of settings is rolled out, nodes differ in their rates.
    String bucket = limit.name().toLowerCase(Locale.ROOT) + ":" + rate.count() + ":" + micros;
    var answer =
        line.ask(
            TAKE, List.of(prefix + bucket + ":" + client), List.of(rate.count(), micros, cost));
    boolean taken = Boolean.parseBoolean(answer.get(0));
    double lack = Double.parseDouble(answer.get(1));
    return new Level(
        (long) (rate.count() - lack),
        timeToRegain(lack, rate),
        taken ? Duration.ZERO : timeToRegain(lack + cost - rate.count(), rate));
  }

  private static Duration timeToRegain(double tokens, Rate rate) {
    long nanos = Math.round(tokens * rate.period().toNanos() / rate.count());
    return Duration.ofNanos(Math.max(1, nanos));
  }
}
