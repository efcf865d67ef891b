package chat.parlor.wire.internal;

import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.Origin;
import chat.parlor.domain.message.Reaction;
import chat.parlor.domain.user.UserId;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A message, with every field whatever its conversation's kind.
 *
 * @param myReactions the one field that depends on the reader, and so is not in an event
 */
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
    String contentType,
    List<AttachmentJson> attachments,
    @Nullable UUID replyToId,
    @Nullable OriginJson forwardedFrom,
    List<UUID> mentions,
    List<ReactionJson> reactions,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<String> myReactions,
    @Nullable Instant pinnedAt,
    @Nullable UUID pinnedBy,
    Instant createdAt,
    @Nullable Instant editedAt,
    @Nullable Instant deletedAt,
    @Nullable Instant deliveredAt,
    @Nullable Instant readAt) {

  /** For the user who asked for it. */
  public static MessageJson of(Message message) {
    return of(message, message.myReactions());
  }

  /** For an event, which is the same for every reader. */
  public static MessageJson shared(Message message) {
    return of(message, null);
  }

  private static MessageJson of(Message message, @Nullable List<String> myReactions) {
    UUID conversation = message.conversationId().value();
    return new MessageJson(
        message.id().value(),
        conversation,
        message.isInRoom() ? conversation : null,
        message.seq(),
        message.rev(),
        message.senderId().value(),
        message.receiverId().map(UserId::value).orElse(null),
        message.clientId().orElse(null),
        message.content(),
        Choices.name(message.contentType()),
        each(message.attachments(), AttachmentJson::of),
        message.replyToId().map(MessageId::value).orElse(null),
        message.forwardedFrom().map(OriginJson::of).orElse(null),
        each(message.mentions(), UserId::value),
        each(message.reactions(), ReactionJson::of),
        myReactions,
        message.pinnedAt().orElse(null),
        message.pinnedBy().map(UserId::value).orElse(null),
        message.createdAt(),
        message.editedAt().orElse(null),
        message.deletedAt().orElse(null),
        message.deliveredAt().orElse(null),
        message.readAt().orElse(null));
  }

  // Most messages have nothing in their lists, and should not pay for a stream.
  private static <T, J> List<J> each(List<T> items, Function<T, J> toJson) {
    return items.isEmpty() ? List.of() : items.stream().map(toJson).toList();
  }

  /** What a forward is a copy of. */
  public record OriginJson(UUID messageId, UUID senderId) {
    static OriginJson of(Origin origin) {
      return new OriginJson(origin.messageId().value(), origin.senderId().value());
    }
  }

  /** An emoji, and how many have reacted with it. */
  public record ReactionJson(String emoji, int count) {
    static ReactionJson of(Reaction reaction) {
      return new ReactionJson(reaction.emoji(), reaction.count());
    }
  }
}
