package chat.parlor.domain.account;

import java.util.Objects;
import java.util.UUID;

/** Identifies one login of an account. Its {@code toString} is the UUID alone. */
public record LoginId(UUID value) {
  /** Wraps a UUID, which must not be null. Whether it names anything is not checked. */
  public LoginId {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
