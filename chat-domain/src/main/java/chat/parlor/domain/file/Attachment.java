package chat.parlor.domain.file;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file on a message. Its size and type were checked against its bytes. Immutable. */
public final class Attachment {
  private final AttachmentId id;
  private final long number;
  private final UploadId uploadId;
  private final String fileName;
  private final String contentType;
  private final long size;
  private final List<Integer> waveform;

  private Attachment(Builder from) {
    id = Objects.requireNonNull(from.id, "id");
    number = from.number;
    uploadId = Objects.requireNonNull(from.uploadId, "uploadId");
    fileName = Objects.requireNonNull(from.fileName, "fileName");
    contentType = Objects.requireNonNull(from.contentType, "contentType");
    size = from.size;
    waveform = List.copyOf(from.waveform);
  }

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  public AttachmentId id() {
    return id;
  }

  /** A second, integer identity below 2^53, for interfaces that cannot carry a UUID. */
  public long number() {
    return number;
  }

  /** The upload that holds the bytes. A forward shares it with its source. */
  public UploadId uploadId() {
    return uploadId;
  }

  public String fileName() {
    return fileName;
  }

  /** A media type with no parameters, such as {@code image/png}. */
  public String contentType() {
    return contentType;
  }

  /** In bytes. */
  public long size() {
    return size;
  }

  /** How loud a recording is over its length, as its sender measured it. Often empty. */
  public List<Integer> waveform() {
    return waveform;
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return builder()
        .id(id)
        .number(number)
        .uploadId(uploadId)
        .fileName(fileName)
        .contentType(contentType)
        .size(size)
        .waveform(waveform);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Attachment that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Attachment[id=" + id + ", contentType=" + contentType + "]";
  }

  private List<?> fields() {
    return Arrays.asList(id, number, uploadId, fileName, contentType, size, waveform);
  }

  /** Collects the fields of a {@link Attachment}. Each setter is named for its accessor. */
  public static final class Builder {
    private @Nullable AttachmentId id;
    private long number;
    private @Nullable UploadId uploadId;
    private @Nullable String fileName;
    private @Nullable String contentType;
    private long size;
    private List<Integer> waveform = List.of();

    private Builder() {}

    public Builder id(AttachmentId value) {
      id = value;
      return this;
    }

    public Builder number(long value) {
      number = value;
      return this;
    }

    public Builder uploadId(UploadId value) {
      uploadId = value;
      return this;
    }

    public Builder fileName(String value) {
      fileName = value;
      return this;
    }

    public Builder contentType(String value) {
      contentType = value;
      return this;
    }

    public Builder size(long value) {
      size = value;
      return this;
    }

    public Builder waveform(List<Integer> value) {
      waveform = value;
      return this;
    }

    public Attachment build() {
      return new Attachment(this);
    }
  }
}
