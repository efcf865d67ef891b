package chat.parlor.domain.message.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.message.Message;

/**
 * A message that is new or has changed, and its conversation with the {@code rev} that this took.
 */
public record MessageChange(Conversation conversation, Message message) {}
