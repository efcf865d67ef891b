package chat.parlor.domain.file;

import java.util.Objects;
import java.util.UUID;

/**
 * Identifies an attachment. An upload's first attachment has the upload's UUID. Its {@code
 * toString} is the UUID alone.
 */
public record AttachmentId(UUID value) {
  /** Wraps a UUID, which must not be null. Whether it names anything is not checked. */
  public AttachmentId {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
