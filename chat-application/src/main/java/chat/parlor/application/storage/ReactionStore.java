package chat.parlor.application.storage;

import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.Map;

/** Port: who reacted with what. The counts are stored with the message. */
public interface ReactionStore {
  /** Fails if the user has put this emoji on the message. */
  void add(Message message, UserId user, String emoji);

  void remove(Message message, UserId user, String emoji);

  void removeAll(Message message);

  /** The user's emoji on each of these messages, in any order. Those with none are left out. */
  Map<MessageId, List<String>> of(UserId user, List<Message> messages);
}
