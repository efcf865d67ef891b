package chat.parlor.application.storage;

import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;

/** Port: when users were last online. Who is online now is never stored. */
public interface PresenceStore {
  /** The time that was last stored for each of these users. It leaves out those who have none. */
  Map<UserId, Instant> lastSeen(Collection<UserId> users);

  /** Stores when each of these users went offline. */
  void saveLastSeen(Map<UserId, Instant> times);
}
