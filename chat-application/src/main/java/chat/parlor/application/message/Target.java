package chat.parlor.application.message;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.util.Objects;

/** Names a conversation to send to or read. */
public sealed interface Target {
  /** The conversation with this id, of any kind. */
  static Target conversation(ConversationId id) {
    return new AnyConversation(id);
  }

  /** The room with this id. Any other conversation is {@code conversation_not_found}. */
  static Target room(ConversationId id) {
    return new RoomOnly(id);
  }

  /** The direct conversation with this user, which the first message makes. */
  static Target user(UserId id) {
    return new DirectWith(id);
  }

  /** What {@link Target#conversation} gives. */
  record AnyConversation(ConversationId id) implements Target {
    public AnyConversation {
      Objects.requireNonNull(id, "id");
    }
  }

  /** What {@link Target#room} gives. */
  record RoomOnly(ConversationId id) implements Target {
    public RoomOnly {
      Objects.requireNonNull(id, "id");
    }
  }

  /** What {@link Target#user} gives. */
  record DirectWith(UserId id) implements Target {
    public DirectWith {
      Objects.requireNonNull(id, "id");
    }
  }
}
