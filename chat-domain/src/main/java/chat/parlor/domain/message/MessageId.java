package chat.parlor.domain.message;

import java.util.Objects;
import java.util.UUID;

/** Identifies a message. Its {@code toString} is the UUID alone. */
public record MessageId(UUID value) {
  /** Wraps a UUID, which must not be null. Whether it names anything is not checked. */
  public MessageId {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
