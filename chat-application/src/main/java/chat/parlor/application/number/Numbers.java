package chat.parlor.application.number;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.Map;
import java.util.OptionalLong;

/**
 * Turns stored numbers into ids and back, for clients whose ids are integers. Numbers are easy to
 * guess, so what the acting user may not know of is treated exactly as if it did not exist.
 */
public interface Numbers {
  /** The user with this number, or the refusal {@code user_not_found}. */
  UserId user(long number);

  /** The users with these numbers, in the order given. Numbers of nobody are left out. */
  Map<Long, UserId> users(Collection<Long> numbers);

  /**
   * A conversation that the user is in, or a public room.
   *
   * @throws Refusal {@code conversation_not_found}
   */
  ConversationId conversation(long number);

  /**
   * A message in a conversation that the user is in. It may be one that they hid or cleared.
   *
   * @throws Refusal {@code message_not_found}, or {@code not_member} in a public room
   */
  MessageId message(long number);

  /** The numbers of those of these conversations that {@link #conversation} would give. */
  Map<ConversationId, Long> ofConversations(Collection<ConversationId> ids);

  /**
   * The numbers of the messages that these answer or were forwarded from. A message that the user
   * cannot read adds none, and a source that no longer exists is left out.
   */
  Map<MessageId, Long> ofSources(Collection<MessageId> ids);

  /**
   * The highest {@code seq} in a conversation whose message has a number below this one, or 0. Any
   * number will do, so it turns a bound on numbers into one on the history.
   *
   * @throws Refusal as for reading its history
   */
  long lastSeqBelow(ConversationId conversation, long number);

  /**
   * The number of the message at a {@code seq}, such as that of a marker. Empty if there is none.
   *
   * @throws Refusal as for reading its history
   */
  OptionalLong ofSeq(ConversationId conversation, long seq);
}
