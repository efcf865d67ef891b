package chat.parlor.application.limit;

import chat.parlor.domain.user.UserId;
import java.net.InetAddress;
import java.util.Optional;

/**
 * Counts requests. The HTTP and WebSocket adapters count theirs here, and so share one set of
 * buckets. A host's own calls to the library are not counted.
 *
 * <p>Each method gives nothing if Parlor was built without {@link LimitOptions}.
 */
public interface RateLimits {
  /**
   * Counts a request of someone who is signed in.
   *
   * @param cost how many it counts as. No request costs less than 1, or more than a full bucket
   */
  Optional<Quota> count(Limit limit, UserId user, int cost);

  /** Counts a request of someone who is not signed in. IPv6 addresses count by their /64. */
  Optional<Quota> count(Limit limit, InetAddress address);
}
