package chat.parlor.domain.user;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps a user out of the whole of a Parlor. */
public final class SiteBan {
  private final String reason;
  private final Instant createdAt;
  private final @Nullable Instant expiresAt;

  private SiteBan(Builder from) {
    reason = Objects.requireNonNull(from.reason, "reason");
    createdAt = Objects.requireNonNull(from.createdAt, "createdAt");
    expiresAt = from.expiresAt;
  }

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  public String reason() {
    return reason;
  }

  public Instant createdAt() {
    return createdAt;
  }

  /** Empty if it lasts until it is lifted. */
  public Optional<Instant> expiresAt() {
    return Optional.ofNullable(expiresAt);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SiteBan that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "SiteBan[createdAt=" + createdAt + ", expiresAt=" + expiresAt + "]";
  }

  private List<?> fields() {
    return Arrays.asList(reason, createdAt, expiresAt);
  }

  /** Collects the fields of a {@link SiteBan}. Each setter is named for its accessor. */
  public static final class Builder {
    private @Nullable String reason;
    private @Nullable Instant createdAt;
    private @Nullable Instant expiresAt;

    private Builder() {}

    public Builder reason(String value) {
      reason = value;
      return this;
    }

    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    public Builder expiresAt(@Nullable Instant value) {
      expiresAt = value;
      return this;
    }

    public SiteBan build() {
      return new SiteBan(this);
    }
  }
}
