package chat.parlor.domain.file;

import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is stored of a file, from when it is announced until its bytes are erased. Immutable. */
public final class Upload {
  private final UploadId id;
  private final UserId uploaderId;
  private final String fileName;
  private final String contentType;
  private final long size;
  private final List<Integer> waveform;
  private final @Nullable String avatarKey;
  private final Instant createdAt;
  private final Stage stage;
  private final @Nullable String sealedAs;
  private final @Nullable Instant dueAt;

  private Upload(Builder from) {
    id = Objects.requireNonNull(from.id, "id");
    uploaderId = Objects.requireNonNull(from.uploaderId, "uploaderId");
    fileName = Objects.requireNonNull(from.fileName, "fileName");
    contentType = Objects.requireNonNull(from.contentType, "contentType");
    size = from.size;
    waveform = List.copyOf(from.waveform);
    avatarKey = from.avatarKey;
    createdAt = Objects.requireNonNull(from.createdAt, "createdAt");
    stage = Objects.requireNonNull(from.stage, "stage");
    sealedAs = from.sealedAs;
    dueAt = from.dueAt;
  }

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  public UploadId id() {
    return id;
  }

  public UserId uploaderId() {
    return uploaderId;
  }

  /** Empty once it is discarded. */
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

  /** For an image, the secret in the URL that serves it while it is an avatar. */
  public Optional<String> avatarKey() {
    return Optional.ofNullable(avatarKey);
  }

  public Instant createdAt() {
    return createdAt;
  }

  public Stage stage() {
    return stage;
  }

  /** The name of the copy whose bytes were checked. It is set once. */
  public Optional<String> sealedAs() {
    return Optional.ofNullable(sealedAs);
  }

  /** When the sweep must next look at it, if ever. */
  public Optional<Instant> dueAt() {
    return Optional.ofNullable(dueAt);
  }

  /** What has become of an upload. It only moves down this list. */
  public enum Stage {
    /** Nothing has used it yet. */
    UNUSED,
    /** It is an avatar, and may yet be attached. */
    AVATAR,
    /** It has been attached, which happens once. */
    ATTACHED,
    /** Nothing can use it any more, and its bytes are erased or about to be. */
    DISCARDED
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return builder()
        .id(id)
        .uploaderId(uploaderId)
        .fileName(fileName)
        .contentType(contentType)
        .size(size)
        .waveform(waveform)
        .avatarKey(avatarKey)
        .createdAt(createdAt)
        .stage(stage)
        .sealedAs(sealedAs)
        .dueAt(dueAt);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Upload that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Upload[id=" + id + ", stage=" + stage + "]";
  }

  private List<?> fields() {
    return Arrays.asList(
        id,
        uploaderId,
        fileName,
        contentType,
        size,
        waveform,
        avatarKey,
        createdAt,
        stage,
        sealedAs,
        dueAt);
  }

  /** Collects the fields of a {@link Upload}. Each setter is named for its accessor. */
  public static final class Builder {
    private @Nullable UploadId id;
    private @Nullable UserId uploaderId;
    private @Nullable String fileName;
    private @Nullable String contentType;
    private long size;
    private List<Integer> waveform = List.of();
    private @Nullable String avatarKey;
    private @Nullable Instant createdAt;
    private @Nullable Stage stage;
    private @Nullable String sealedAs;
    private @Nullable Instant dueAt;

    private Builder() {}

    public Builder id(UploadId value) {
      id = value;
      return this;
    }

    public Builder uploaderId(UserId value) {
      uploaderId = value;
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

    public Builder avatarKey(@Nullable String value) {
      avatarKey = value;
      return this;
    }

    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    public Builder stage(Stage value) {
      stage = value;
      return this;
    }

    public Builder sealedAs(@Nullable String value) {
      sealedAs = value;
      return this;
    }

    public Builder dueAt(@Nullable Instant value) {
      dueAt = value;
      return this;
    }

    public Upload build() {
      return new Upload(this);
    }
  }
}
