package chat.parlor.domain.file;

import java.util.Objects;
import java.util.UUID;

/** Identifies an upload. */
public record UploadId(UUID value) {
  public UploadId {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
