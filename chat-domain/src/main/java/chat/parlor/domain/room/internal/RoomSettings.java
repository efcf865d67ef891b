package chat.parlor.domain.room.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.internal.Fields;
import chat.parlor.domain.internal.Text;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the founder of a room chooses. Names need not be unique. */
public record RoomSettings(String name, @Nullable String description, boolean isPublic) {
  public RoomSettings(String name, @Nullable String description, boolean isPublic) {
    Fields.checkAll(
        () -> Text.required("name", Text.trim(name), 100),
        () -> Text.storable("description", Objects.requireNonNullElse(description, ""), 1_000));
    this.name = Text.trim(name);
    this.description = description;
    this.isPublic = isPublic;
  }

  /** The room, before its owner is admitted to it. */
  public Conversation found(ConversationId id, long number, UserId founder, Instant now) {
    return Conversation.builder()
        .id(id)
        .number(number)
        .kind(ConversationKind.ROOM)
        .name(name)
        .description(description)
        .isPublic(isPublic)
        .createdBy(founder)
        .createdAt(now)
        .updatedAt(now)
        .build();
  }
}
