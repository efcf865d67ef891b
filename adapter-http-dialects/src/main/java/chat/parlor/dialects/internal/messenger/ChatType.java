package chat.parlor.dialects.internal.messenger;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationKind;

/** Messenger's kinds of chat. The saved one is private. */
enum ChatType {
  PRIVATE,
  GROUP,
  CHANNEL;

  static ChatType of(Conversation conversation) {
    if (!conversation.kind().isRoom()) return PRIVATE;
    return conversation.kind() == ConversationKind.CHANNEL ? CHANNEL : GROUP;
  }
}
