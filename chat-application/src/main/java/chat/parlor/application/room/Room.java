package chat.parlor.application.room;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;

/** A room or a channel, as the acting user saw it when this was read. Immutable. */
public interface Room {
  /** Its description, creator, times and counts. */
  Conversation conversation();

  /** Whether the acting user is in it. */
  boolean isMember();

  /**
   * The id of the {@link #conversation()}, which the calls on rooms, messages and conversations all
   * take.
   */
  default ConversationId id() {
    return conversation().id();
  }

  /** The name of the {@link #conversation()}, which a room always has. It need not be unique. */
  default String name() {
    return conversation().name().orElseThrow();
  }
}
