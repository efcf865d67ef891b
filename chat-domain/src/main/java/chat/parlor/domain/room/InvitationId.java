package chat.parlor.domain.room;

import java.util.Objects;
import java.util.UUID;

/** Identifies a personal invitation. */
public record InvitationId(UUID value) {
  public InvitationId {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
