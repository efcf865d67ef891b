package chat.parlor.domain.conversation.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.user.UserId;
import java.time.Instant;

/** A user's saved notes: a conversation of which they are the owner and only member. */
public final class Notes {
  private Notes() {}

  /** The conversation, before its owner is admitted to it. */
  public static Conversation found(ConversationId id, long number, UserId owner, Instant now) {
    return Conversation.builder()
        .id(id)
        .number(number)
        .kind(ConversationKind.SAVED)
        .createdBy(owner)
        .createdAt(now)
        .updatedAt(now)
        .build();
  }
}
