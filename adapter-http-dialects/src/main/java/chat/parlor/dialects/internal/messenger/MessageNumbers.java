package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The numbers of all that some messages refer to, in three reads however many they are. */
record MessageNumbers(
    Map<ConversationId, Long> chats, Map<UserId, User> senders, Map<MessageId, Long> sources) {
  static MessageNumbers of(Actor caller, List<Message> messages) {
    var derived =
        messages.stream()
            .filter(
                message -> message.replyToId().isPresent() || message.forwardedFrom().isPresent())
            .map(Message::id)
            .toList();
    return new MessageNumbers(
        caller.numbers().ofConversations(messages.stream().map(Message::conversationId).toList()),
        caller.people().getAll(messages.stream().map(Message::senderId).toList()),
        derived.isEmpty() ? Map.of() : caller.numbers().ofSources(derived));
  }

  /** The caller may have lost the chat since the message was read. */
  long chat(Message message) {
    Long number = chats.get(message.conversationId());
    if (number == null) throw Lookups.messageNotFound("You are no longer in this message's chat.");
    return number;
  }

  long sender(Message message) {
    return Objects.requireNonNull(senders.get(message.senderId())).number();
  }
}
