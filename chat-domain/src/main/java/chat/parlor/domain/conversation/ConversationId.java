package chat.parlor.domain.conversation;

import java.util.Objects;
import java.util.UUID;

/** Identifies a conversation of any kind. A room's id is its conversation's id. */
public record ConversationId(UUID value) {
  public ConversationId {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
