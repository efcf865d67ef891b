package chat.parlor.domain.file;

import java.util.Objects;
import java.util.UUID;

/** Identifies an attachment. An upload's first attachment has the upload's UUID. */
public record AttachmentId(UUID value) {
  public AttachmentId {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
