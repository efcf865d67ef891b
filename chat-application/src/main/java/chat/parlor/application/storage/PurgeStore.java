package chat.parlor.application.storage;

import chat.parlor.domain.conversation.ConversationId;
import java.util.Optional;

/** Port: deleting rooms, at once for every reader and then row by row. */
public interface PurgeStore {
  /**
   * From now on the {@link ConversationStore} neither finds, lists nor locks it, and its handle is
   * free. Its name and description are erased.
   */
  void markDeleted(ConversationId room);

  /**
   * Any room that is marked and not yet wholly purged. No other node is given it until the
   * transaction ends.
   */
  Optional<ConversationId> next();

  /**
   * Erases about {@code rows} of what any store holds of a marked room, and once nothing else is
   * left, the room itself.
   *
   * @return whether the room is now gone
   */
  boolean purge(ConversationId room, int rows);
}
