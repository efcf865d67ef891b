package chat.parlor.domain.room;

import java.util.Objects;
import java.util.UUID;

/**
 * Identifies an invite link. Unlike its token, this lets nobody in. Its {@code toString} is the
 * UUID alone.
 */
public record InviteLinkId(UUID value) {
  /** Wraps a UUID, which must not be null. Whether it names anything is not checked. */
  public InviteLinkId {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
