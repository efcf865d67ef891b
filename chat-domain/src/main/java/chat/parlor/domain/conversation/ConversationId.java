package chat.parlor.domain.conversation;

import java.util.Objects;
import java.util.UUID;

/**
 * Identifies a conversation of any kind. A room's id is its conversation's id. Its {@code toString}
 * is the UUID alone.
 */
public record ConversationId(UUID value) {
  /** Wraps a UUID, which must not be null. Whether it names anything is not checked. */
  public ConversationId {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
