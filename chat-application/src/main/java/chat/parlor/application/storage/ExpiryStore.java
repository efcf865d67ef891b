package chat.parlor.application.storage;

import java.time.Instant;

/**
 * Port: deleting what has expired. A storage that lacks it keeps those rows, and works otherwise.
 *
 * <p>Each method deletes up to {@code limit} that expired before the time, and gives how many it
 * did. It leaves those that another transaction holds, rather than wait for them.
 */
public interface ExpiryStore {
  /** Deletes expired logins, with the hashes of their refresh tokens. */
  int deleteLogins(Instant before, int limit);

  /** Deletes the expired tokens of mailed links, whatever their purpose. */
  int deleteMailTokens(Instant before, int limit);

  /** Deletes expired invitations, whatever their status. */
  int deleteInvitations(Instant before, int limit);

  /** Deletes expired invite links. One with no expiry stays, though it be used up. */
  int deleteInviteLinks(Instant before, int limit);
}
