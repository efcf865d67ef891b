package chat.parlor.application.cluster;

import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.Set;

/**
 * Port: who is online on which node. The link keeps its own node's list up, with a lease that it
 * renews, and puts the list back after an outage. Within 30 s of a node's death, its list counts no
 * more.
 */
public interface PresenceBoard {
  /**
   * Changes this node's list. For each user, the change and the look at the other lists are one
   * atomic step. If it throws, the change still reaches the board once the link is up.
   *
   * @return those of all these users who are online on another node at that moment
   */
  Set<UserId> mark(Set<UserId> online, Set<UserId> offline);

  /** Those of these users who are online on another node. */
  Set<UserId> elsewhere(Collection<UserId> users);

  /** All who are online on another node. */
  Set<UserId> allElsewhere();

  /** Takes users off the lists of dead nodes, perhaps not all at once. Each goes to one caller. */
  Set<UserId> takeAbandoned();
}
