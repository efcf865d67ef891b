package chat.parlor.domain.conversation.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.UserId;
import java.time.Instant;

/** The two different users of a direct conversation. */
public record Pair(UserId opener, UserId other) {
  public Pair {
    if (opener.equals(other)) throw Refusals.directWithSelf();
  }

  /** Their conversation, before either is admitted to it. */
  public Conversation found(ConversationId id, long number, Instant now) {
    return Conversation.builder()
        .id(id)
        .number(number)
        .kind(ConversationKind.DIRECT)
        .createdBy(opener)
        .openedWith(other)
        .createdAt(now)
        .updatedAt(now)
        .build();
  }
}
