package chat.parlor.application.internal.hub;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * The other nodes, as the hub deals with them. The defaults are those of a node with no backplane.
 * Only the questions about who is online may wait, and they are never asked under the hub's lock.
 */
public interface Peers {
  /** Passes on what happened here. */
  default void spread(List<Notice> notices) {}

  /** Asks the others to pass on again what they made of these changes, and gives this node's. */
  default List<Notice.Change> askAgain(Notice.Gap gap) {
    return List.of();
  }

  /** A user or a conversation has its first subscriber here. */
  default void listen(UUID address) {}

  /** A user or a conversation has lost its last subscriber here. */
  default void ignore(UUID address) {}

  default boolean sharesPresence() {
    return false;
  }

  /** A user came or went on this node. Called in place of telling anyone, if presence is shared. */
  default void presenceMoved(UserId user) {}

  /**
   * Runs {@code then} under the hub's lock, now or soon, with whether the user is online elsewhere.
   */
  default void lookUp(UserId user, Consumer<Boolean> then) {
    then.accept(false);
  }

  default Set<UserId> onlineAmong(Collection<UserId> users) {
    return Set.of();
  }

  default Set<UserId> allOnline() {
    return Set.of();
  }

  /** The members of each who are online on other nodes: for a large one, a few seconds ago. */
  default Map<ConversationId, Set<UserId>> onlineIn(
      Stores stores, List<Conversation> conversations) {
    return Map.of();
  }
}
