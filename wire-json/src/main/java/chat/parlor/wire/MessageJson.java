package chat.parlor.wire;

import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A message, with every field whatever its conversation's kind, and the same for every reader. */
public record MessageJson(
    UUID id,
    UUID conversationId,
    @Nullable UUID roomId,
    long seq,
    long rev,
    UUID senderId,
    @Nullable UUID receiverId,
    @Nullable String clientId,
    String content,
    Instant createdAt,
    @Nullable Instant editedAt,
    @Nullable Instant deletedAt,
    @Nullable Instant deliveredAt,
    @Nullable Instant readAt) {

  public static MessageJson of(Message message) {
    UUID conversation = message.conversationId().value();
    UUID receiver = message.receiverId().map(UserId::value).orElse(null);
    return new MessageJson(
        message.id().value(),
        conversation,
        receiver == null ? conversation : null,
        message.seq(),
        message.rev(),
        message.senderId().value(),
        receiver,
        message.clientId().orElse(null),
        message.content(),
        message.createdAt(),
        message.editedAt().orElse(null),
        message.deletedAt().orElse(null),
        message.deliveredAt().orElse(null),
        message.readAt().orElse(null));
  }
}
