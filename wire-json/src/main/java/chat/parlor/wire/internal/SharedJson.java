package chat.parlor.wire.internal;

import chat.parlor.domain.conversation.Conversation;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What all members of a conversation share. Only a room or a channel has settings. */
public record SharedJson(
    UUID id,
    String kind,
    @Nullable String name,
    @Nullable String description,
    @Nullable String handle,
    @Nullable String avatarUrl,
    @JsonProperty("public") boolean isPublic,
    @Nullable Integer maxMembers,
    @Nullable String joinRole,
    Instant createdAt,
    Instant updatedAt,
    int memberCount,
    long rev,
    long lastSeq) {

  public static SharedJson of(Conversation conversation) {
    return new SharedJson(
        conversation.id().value(),
        Choices.name(conversation.kind()),
        conversation.name().orElse(null),
        conversation.description().orElse(null),
        conversation.handle().orElse(null),
        conversation.avatarUrl().orElse(null),
        conversation.isPublic(),
        conversation.maxMembers().orElse(null),
        conversation.kind().isRoom() ? Choices.name(conversation.joinRole()) : null,
        conversation.createdAt(),
        conversation.updatedAt(),
        conversation.memberCount(),
        conversation.rev(),
        conversation.lastSeq());
  }
}
