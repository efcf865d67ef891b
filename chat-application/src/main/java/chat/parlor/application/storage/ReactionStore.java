package chat.parlor.application.storage;

import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.Map;

/** Port: who reacted with what. The counts are stored with the message. */
public interface ReactionStore {
  /** Notes a user's reaction. Fails if they have put this emoji on the message. */
  void add(Message message, UserId user, String emoji);

  /** Forgets a user's reaction, if it is there. The emoji is compared exactly. */
  void remove(Message message, UserId user, String emoji);

  /** Forgets everyone's reactions to a message that is being deleted. */
  void removeAll(Message message);

  /** The user's emoji on each of these messages, in any order. Those with none are left out. */
  Map<MessageId, List<String>> of(UserId user, List<Message> messages);
}
