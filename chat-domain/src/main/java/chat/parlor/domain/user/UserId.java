package chat.parlor.domain.user;

import java.util.Objects;
import java.util.UUID;

/** Identifies a user. Its {@code toString} is the UUID alone. */
public record UserId(UUID value) {
  /** Wraps a UUID, which must not be null. Whether it names anything is not checked. */
  public UserId {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
