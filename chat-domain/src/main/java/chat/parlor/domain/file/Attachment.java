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

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Its identity. A forward's copy of it has another. */
  public AttachmentId id() {
    return id;
  }

  /**
   * A second identity, for interfaces that cannot carry a UUID: an integer below 2^53, which never
   * changes.
   */
  public long number() {
    return number;
  }

  /** The upload that holds the bytes. A forward shares it with its source. */
  public UploadId uploadId() {
    return uploadId;
  }

  /**
   * The name to save it under, as its uploader gave it less any directories. It names no place in
   * storage.
   */
  public String fileName() {
    return fileName;
  }

  /** A media type with no parameters, such as {@code image/png}. */
  public String contentType() {
    return contentType;
  }

  /** Its exact length in bytes, at least 1. */
  public long size() {
    return size;
  }

  /**
   * How loud a recording is over its length, as its sender measured it: up to 512 points from 0 to
   * 65,535. Often empty.
   */
  public List<Integer> waveform() {
    return waveform;
  }

  /** Starts a copy with these fields. Changing it stores nothing. */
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

  /** Collects the fields of an {@link Attachment}. It checks no rule, and is not thread-safe. */
  public static final class Builder {
    private @Nullable AttachmentId id;
    private long number;
    private @Nullable UploadId uploadId;
    private @Nullable String fileName;
    private @Nullable String contentType;
    private long size;
    private List<Integer> waveform = List.of();

    private Builder() {}

    /** Sets {@link Attachment#id()}, which is required. */
    public Builder id(AttachmentId value) {
      id = value;
      return this;
    }

    /** Sets {@link Attachment#number()}, which is otherwise 0. */
    public Builder number(long value) {
      number = value;
      return this;
    }

    /** Sets {@link Attachment#uploadId()}, which is required. */
    public Builder uploadId(UploadId value) {
      uploadId = value;
      return this;
    }

    /** Sets {@link Attachment#fileName()}, which is required. */
    public Builder fileName(String value) {
      fileName = value;
      return this;
    }

    /** Sets {@link Attachment#contentType()}, which is required. */
    public Builder contentType(String value) {
      contentType = value;
      return this;
    }

    /** Sets {@link Attachment#size()}, which is otherwise 0. */
    public Builder size(long value) {
      size = value;
      return this;
    }

    /** Sets {@link Attachment#waveform()}, which is otherwise empty. */
    public Builder waveform(List<Integer> value) {
      waveform = value;
      return this;
    }

    /**
     * Makes an immutable {@link Attachment} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public Attachment build() {
      return new Attachment(this);
    }
  }
}
