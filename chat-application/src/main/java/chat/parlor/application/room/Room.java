package chat.parlor.application.room;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;

/** A room, as the acting user sees it. */
public interface Room {
  /** Its description, creator, times and counts. */
  Conversation conversation();

  /** Whether the acting user is in it. */
  boolean isMember();

  default ConversationId id() {
    return conversation().id();
  }

  default String name() {
    return conversation().name().orElseThrow();
  }
}
