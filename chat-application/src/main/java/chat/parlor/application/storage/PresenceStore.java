package chat.parlor.application.storage;

import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;

/** Port: when users were last online. Who is online now is never stored. */
public interface PresenceStore {
  /** Leaves out those who have never been online. */
  Map<UserId, Instant> lastSeen(Collection<UserId> users);

  void saveLastSeen(Map<UserId, Instant> times);
}
