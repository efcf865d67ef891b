package chat.parlor.wire.internal;

import chat.parlor.application.room.Room;
import chat.parlor.domain.conversation.Conversation;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A room or a channel, as a member or an outsider sees it. */
public record RoomJson(
    UUID id,
    String kind,
    String name,
    @Nullable String description,
    @Nullable String handle,
    @Nullable String avatarUrl,
    @Nullable Integer maxMembers,
    String joinRole,
    UUID createdBy,
    Instant createdAt,
    Instant updatedAt,
    int memberCount,
    @JsonProperty("public") boolean isPublic,
    @JsonProperty("is_member") boolean isMember) {

  public static RoomJson of(Room room) {
    Conversation shared = room.conversation();
    return new RoomJson(
        room.id().value(),
        Choices.name(shared.kind()),
        room.name(),
        shared.description().orElse(null),
        shared.handle().orElse(null),
        shared.avatarUrl().orElse(null),
        shared.maxMembers().orElse(null),
        Choices.name(shared.joinRole()),
        shared.createdBy().value(),
        shared.createdAt(),
        shared.updatedAt(),
        shared.memberCount(),
        shared.isPublic(),
        room.isMember());
  }
}
