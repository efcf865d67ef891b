package chat.parlor.domain.account;

import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One signing-in. Its tokens and subscriptions last as long as it does. Immutable. */
public final class Login {
  private final LoginId id;
  private final UserId userId;
  private final @Nullable String address;
  private final @Nullable String userAgent;
  private final Instant createdAt;
  private final Instant lastUsedAt;
  private final Instant expiresAt;

  private Login(Builder from) {
    id = Objects.requireNonNull(from.id, "id");
    userId = Objects.requireNonNull(from.userId, "userId");
    address = from.address;
    userAgent = from.userAgent;
    createdAt = Objects.requireNonNull(from.createdAt, "createdAt");
    lastUsedAt = Objects.requireNonNull(from.lastUsedAt, "lastUsedAt");
    expiresAt = Objects.requireNonNull(from.expiresAt, "expiresAt");
  }

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Names it to whoever lists or ends it. It is no secret, and signs nobody in. */
  public LoginId id() {
    return id;
  }

  /** The user who signed in. */
  public UserId userId() {
    return userId;
  }

  /** The IP address from which it began. Empty if the device gave none. */
  public Optional<String> address() {
    return Optional.ofNullable(address);
  }

  /** What the client called itself then, cut to 256 characters. The client's word, unchecked. */
  public Optional<String> userAgent() {
    return Optional.ofNullable(userAgent);
  }

  /** When the user signed in. Refreshing does not move this. */
  public Instant createdAt() {
    return createdAt;
  }

  /** When it last got an access token. */
  public Instant lastUsedAt() {
    return lastUsedAt;
  }

  /** When it ends, unless it is refreshed before. */
  public Instant expiresAt() {
    return expiresAt;
  }

  /**
   * Whether it has yet to expire at this time. This copy cannot tell whether it has since been
   * ended or prolonged.
   */
  public boolean isLiveAt(Instant now) {
    return now.isBefore(expiresAt);
  }

  /** Starts a copy with these fields. Changing it stores nothing. */
  public Builder toBuilder() {
    return builder()
        .id(id)
        .userId(userId)
        .address(address)
        .userAgent(userAgent)
        .createdAt(createdAt)
        .lastUsedAt(lastUsedAt)
        .expiresAt(expiresAt);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Login that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Login[id=" + id + ", userId=" + userId + ", expiresAt=" + expiresAt + "]";
  }

  private List<?> fields() {
    return Arrays.asList(id, userId, address, userAgent, createdAt, lastUsedAt, expiresAt);
  }

  /** Collects the fields of a {@link Login}. It checks no rule, and is not thread-safe. */
  public static final class Builder {
    private @Nullable LoginId id;
    private @Nullable UserId userId;
    private @Nullable String address;
    private @Nullable String userAgent;
    private @Nullable Instant createdAt;
    private @Nullable Instant lastUsedAt;
    private @Nullable Instant expiresAt;

    private Builder() {}

    /** Sets {@link Login#id()}, which is required. */
    public Builder id(LoginId value) {
      id = value;
      return this;
    }

    /** Sets {@link Login#userId()}, which is required. */
    public Builder userId(UserId value) {
      userId = value;
      return this;
    }

    /** Sets {@link Login#address()}. Null, the default, is none. */
    public Builder address(@Nullable String value) {
      address = value;
      return this;
    }

    /** Sets {@link Login#userAgent()}. Null, the default, is none. */
    public Builder userAgent(@Nullable String value) {
      userAgent = value;
      return this;
    }

    /** Sets {@link Login#createdAt()}, which is required. */
    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    /** Sets {@link Login#lastUsedAt()}, which is required. */
    public Builder lastUsedAt(Instant value) {
      lastUsedAt = value;
      return this;
    }

    /** Sets {@link Login#expiresAt()}, which is required. */
    public Builder expiresAt(Instant value) {
      expiresAt = value;
      return this;
    }

    /**
     * Makes an immutable {@link Login} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public Login build() {
      return new Login(this);
    }
  }
}
