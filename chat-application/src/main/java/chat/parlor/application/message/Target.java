package chat.parlor.application.message;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Names a conversation to send to or read. Immutable. */
public final class Target {
  private final @Nullable ConversationId conversationId;
  private final @Nullable UserId userId;
  private final boolean roomOnly;

  private Target(
      @Nullable ConversationId conversationId, @Nullable UserId userId, boolean roomOnly) {
    this.conversationId = conversationId;
    this.userId = userId;
    this.roomOnly = roomOnly;
  }

  /** The conversation with this id, of any kind. */
  public static Target conversation(ConversationId id) {
    return new Target(Objects.requireNonNull(id, "id"), null, false);
  }

  /** The room with this id. Any other conversation is {@code conversation_not_found}. */
  public static Target room(ConversationId id) {
    return new Target(Objects.requireNonNull(id, "id"), null, true);
  }

  /** The direct conversation with this user, which the first message makes. */
  public static Target user(UserId id) {
    return new Target(null, Objects.requireNonNull(id, "id"), false);
  }

  /** The conversation that it names. Empty if it names a user. */
  public Optional<ConversationId> conversationId() {
    return Optional.ofNullable(conversationId);
  }

  /** The other side of the direct conversation. Empty if it names a conversation by its id. */
  public Optional<UserId> userId() {
    return Optional.ofNullable(userId);
  }

  /** Whether the conversation must be a room or a channel. */
  public boolean roomOnly() {
    return roomOnly;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Target that
        && Objects.equals(conversationId, that.conversationId)
        && Objects.equals(userId, that.userId)
        && roomOnly == that.roomOnly;
  }

  @Override
  public int hashCode() {
    return Objects.hash(conversationId, userId, roomOnly);
  }

  @Override
  public String toString() {
    if (userId != null) return "Target[user=" + userId + "]";
    return "Target[" + (roomOnly ? "room=" : "conversation=") + conversationId + "]";
  }
}
