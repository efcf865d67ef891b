package chat.parlor.application.limit;

import java.time.Duration;

/**
 * Port: token buckets. It is called by many threads at once, and for each message that a socket
 * sends, so it must be quick. Its memory is bounded: a bucket that it forgets is full again.
 */
public interface RateLimiter {
  /**
   * Takes {@code cost} tokens from a bucket if it has as many, and otherwise none. A bucket starts
   * full.
   *
   * @param client who is counted. The same client has a bucket for each limit
   * @param rate the same at every call for one limit
   * @param cost from 1 to the rate's count
   */
  Level take(Limit limit, String client, Rate rate, int cost);

  /**
   * A bucket after an attempt to take from it.
   *
   * @param remaining the whole tokens that are left
   * @param untilFull how long it takes to fill, if no more are taken
   * @param untilEnough zero if the tokens were taken; otherwise how long until there are enough
   */
  record Level(long remaining, Duration untilFull, Duration untilEnough) {}
}
