package chat.parlor.domain.room;

import java.util.Objects;
import java.util.UUID;

/** Identifies a personal invitation. Its {@code toString} is the UUID alone. */
public record InvitationId(UUID value) {
  /** Wraps a UUID, which must not be null. Whether it names anything is not checked. */
  public InvitationId {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
