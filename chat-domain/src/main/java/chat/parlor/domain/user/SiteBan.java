package chat.parlor.domain.user;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps a user out of the whole of a Parlor. Immutable. */
public final class SiteBan {
  private final String reason;
  private final Instant createdAt;
  private final @Nullable Instant expiresAt;

  private SiteBan(Builder from) {
    reason = Objects.requireNonNull(from.reason, "reason");
    createdAt = Objects.requireNonNull(from.createdAt, "createdAt");
    expiresAt = from.expiresAt;
  }

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Why it was made, in the words of whoever made it: 1 to 1,000 characters. */
  public String reason() {
    return reason;
  }

  /** When it was made. A ban that replaces another has a time of its own. */
  public Instant createdAt() {
    return createdAt;
  }

  /** When it lapses by itself. Empty if it lasts until it is lifted. */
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

  /** Collects the fields of a {@link SiteBan}. It checks no rule, and is not thread-safe. */
  public static final class Builder {
    private @Nullable String reason;
    private @Nullable Instant createdAt;
    private @Nullable Instant expiresAt;

    private Builder() {}

    /** Sets {@link SiteBan#reason()}, which is required. */
    public Builder reason(String value) {
      reason = value;
      return this;
    }

    /** Sets {@link SiteBan#createdAt()}, which is required. */
    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    /** Sets {@link SiteBan#expiresAt()}. Null, the default, is none. */
    public Builder expiresAt(@Nullable Instant value) {
      expiresAt = value;
      return this;
    }

    /**
     * Makes an immutable {@link SiteBan} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public SiteBan build() {
      return new SiteBan(this);
    }
  }
}
