package chat.parlor.application.storage;

import java.time.Instant;

/**
 * Port: deleting what has expired. A storage that lacks it keeps those rows, and works otherwise.
 *
 * <p>Each method deletes up to {@code limit} that expired before the time, and gives how many it
 * did. It leaves those that another transaction holds, rather than wait for them.
 */
public interface ExpiryStore {
  int deleteLogins(Instant before, int limit);

  int deleteMailTokens(Instant before, int limit);

  /** Whatever their status. */
  int deleteInvitations(Instant before, int limit);

  /** A link with no expiry stays, though it be used up. */
  int deleteInviteLinks(Instant before, int limit);
}
