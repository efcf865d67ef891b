package chat.parlor.domain.file;

import java.util.Objects;
import java.util.UUID;

/** Identifies an upload. Its {@code toString} is the UUID alone. */
public record UploadId(UUID value) {
  /** Wraps a UUID, which must not be null. Whether it names anything is not checked. */
  public UploadId {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
