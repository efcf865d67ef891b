package chat.parlor.application.storage;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.Ban;
import chat.parlor.domain.user.UserId;
import java.util.List;

/** Port: bans from rooms. */
public interface BanStore {
  /** Fails if the user is banned from the room. */
  void insert(Ban ban);

  boolean isBanned(ConversationId room, UserId user);

  /** A room's, in order of number. */
  List<Ban> of(ConversationId room, long afterNumber, int limit);

  void delete(ConversationId room, UserId user);
}
