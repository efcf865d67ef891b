package chat.parlor.application.storage;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.Ban;
import chat.parlor.domain.user.UserId;
import java.util.List;

/** Port: bans from rooms. */
public interface BanStore {
  /** Stores a new ban. Fails if the user is banned from the room. */
  void insert(Ban ban);

  /** Whether a ban of this user from this room is stored. Bans from the site do not count. */
  boolean isBanned(ConversationId room, UserId user);

  /** A room's bans whose numbers are above this one, lowest first. */
  List<Ban> of(ConversationId room, long afterNumber, int limit);

  /** Lifts the user's ban from the room, if there is one. */
  void delete(ConversationId room, UserId user);
}
