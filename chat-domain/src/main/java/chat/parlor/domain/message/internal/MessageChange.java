package chat.parlor.domain.message.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.internal.Revs;
import chat.parlor.domain.message.Message;

/**
 * A message that is new or has changed, and its conversation with the {@code rev} that this took.
 */
public record MessageChange(Conversation conversation, Message message) {

  /** Gives a changed message the conversation's next {@code rev}. */
  static MessageChange of(Conversation before, Message.Builder message) {
    var after = Revs.next(before).build();
    return new MessageChange(after, message.rev(after.rev()).build());
  }
}
