package chat.parlor.domain.file;

import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is stored of a file, from when it is announced until its bytes are erased. Only a storage
 * adapter meets this. Immutable.
 */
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

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Its identity, which is also the first part of the key of each copy of its bytes. */
  public UploadId id() {
    return id;
  }

  /** The user who began it, and who alone may use it. */
  public UserId uploaderId() {
    return uploaderId;
  }

  /** The name to save it under. It is the empty string once the upload is discarded. */
  public String fileName() {
    return fileName;
  }

  /** A media type with no parameters, such as {@code image/png}. */
  public String contentType() {
    return contentType;
  }

  /** The length in bytes that was declared, and that its bytes must have. */
  public long size() {
    return size;
  }

  /** How loud a recording is over its length, as its sender measured it. Often empty. */
  public List<Integer> waveform() {
    return waveform;
  }

  /**
   * For an image, the secret in the URL that serves it while it is an avatar. Empty for other
   * files, and once it is discarded.
   */
  public Optional<String> avatarKey() {
    return Optional.ofNullable(avatarKey);
  }

  /** When it was begun. It is discarded if it is still unused a day later. */
  public Instant createdAt() {
    return createdAt;
  }

  /** What uses it so far, which decides what it can still become. */
  public Stage stage() {
    return stage;
  }

  /** The name of the copy whose bytes were checked. It is set once. Empty until then. */
  public Optional<String> sealedAs() {
    return Optional.ofNullable(sealedAs);
  }

  /** When the sweep must next look at it. Empty if there is nothing left to sweep. */
  public Optional<Instant> dueAt() {
    return Optional.ofNullable(dueAt);
  }

  /** What has become of an upload. It only moves down this list. Later releases may add stages. */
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

  /** Starts a copy with these fields. Changing it stores nothing. */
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

  /** Collects the fields of an {@link Upload}. It checks no rule, and is not thread-safe. */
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

    /** Sets {@link Upload#id()}, which is required. */
    public Builder id(UploadId value) {
      id = value;
      return this;
    }

    /** Sets {@link Upload#uploaderId()}, which is required. */
    public Builder uploaderId(UserId value) {
      uploaderId = value;
      return this;
    }

    /** Sets {@link Upload#fileName()}, which is required. */
    public Builder fileName(String value) {
      fileName = value;
      return this;
    }

    /** Sets {@link Upload#contentType()}, which is required. */
    public Builder contentType(String value) {
      contentType = value;
      return this;
    }

    /** Sets {@link Upload#size()}, which is otherwise 0. */
    public Builder size(long value) {
      size = value;
      return this;
    }

    /** Sets {@link Upload#waveform()}, which is otherwise empty. */
    public Builder waveform(List<Integer> value) {
      waveform = value;
      return this;
    }

    /** Sets {@link Upload#avatarKey()}. Null, the default, is none. */
    public Builder avatarKey(@Nullable String value) {
      avatarKey = value;
      return this;
    }

    /** Sets {@link Upload#createdAt()}, which is required. */
    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    /** Sets {@link Upload#stage()}, which is required. */
    public Builder stage(Stage value) {
      stage = value;
      return this;
    }

    /** Sets {@link Upload#sealedAs()}. Null, the default, is none. */
    public Builder sealedAs(@Nullable String value) {
      sealedAs = value;
      return this;
    }

    /** Sets {@link Upload#dueAt()}. Null, the default, is none. */
    public Builder dueAt(@Nullable Instant value) {
      dueAt = value;
      return this;
    }

    /**
     * Makes an immutable {@link Upload} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public Upload build() {
      return new Upload(this);
    }
  }
}
