package chat.parlor.domain.account;

import java.util.Objects;
import java.util.UUID;

/** Identifies one login of an account. */
public record LoginId(UUID value) {
  public LoginId {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
