package chat.parlor.application.limit;

import chat.parlor.domain.Refusal;
import java.time.Instant;

/** Where a client stands with one limit, once a request has been counted. */
public interface Quota {
  /** How many the client may make at once. */
  int limit();

  /** How many of those are left. */
  long remaining();

  /** When all will be back, if the client makes no more. */
  Instant resetAt();

  /**
   * Refuses the request if there was no room for it.
   *
   * @throws Refusal {@code rate_limited}, with a {@link Refusal#retryAfter()}
   */
  void enforce();
}
