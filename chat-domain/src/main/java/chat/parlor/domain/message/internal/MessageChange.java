package chat.parlor.domain.message.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.internal.Revs;
import chat.parlor.domain.message.Message;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * A message that is new or has changed, and its conversation with the {@code rev} that this took.
 */
public record MessageChange(Conversation conversation, Message message) {

  /**
   * Erases all that the message said and all that was put on it, and leaves it its place in the
   * history and in its thread. Empty if it is deleted already.
   */
  public static Optional<MessageChange> erase(Conversation before, Message message, Instant now) {
    if (message.isDeleted()) return Optional.empty();
    return Optional.of(
        of(
            before,
            message.toBuilder()
                .content("")
                .attachments(List.of())
                .mentions(List.of())
                .forwardedFrom(null)
                .reactions(List.of())
                .pinnedAt(null)
                .pinnedBy(null)
                .deletedAt(Times.later(now, message.createdAt()))));
  }

  /** Gives a changed message the conversation's next {@code rev}. */
  static MessageChange of(Conversation before, Message.Builder message) {
    var after = Revs.next(before).build();
    return new MessageChange(after, message.rev(after.rev()).build());
  }
}
