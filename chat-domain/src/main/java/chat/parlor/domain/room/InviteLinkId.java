package chat.parlor.domain.room;

import java.util.Objects;
import java.util.UUID;

/** Identifies an invite link. Unlike its token, this lets nobody in. */
public record InviteLinkId(UUID value) {
  public InviteLinkId {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
