package chat.parlor.domain.account;

import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One signing-in. Its tokens and subscriptions last as long as it does. */
public final class Login {
  private final LoginId id;
  private final UserId userId;
  private final Instant createdAt;
  private final Instant expiresAt;

  private Login(Builder from) {
    id = Objects.requireNonNull(from.id, "id");
    userId = Objects.requireNonNull(from.userId, "userId");
    createdAt = Objects.requireNonNull(from.createdAt, "createdAt");
    expiresAt = Objects.requireNonNull(from.expiresAt, "expiresAt");
  }

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  public LoginId id() {
    return id;
  }

  public UserId userId() {
    return userId;
  }

  public Instant createdAt() {
    return createdAt;
  }

  /** When it ends, unless it is refreshed before. */
  public Instant expiresAt() {
    return expiresAt;
  }

  public boolean isLiveAt(Instant now) {
    return now.isBefore(expiresAt);
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return builder().id(id).userId(userId).createdAt(createdAt).expiresAt(expiresAt);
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
    return Arrays.asList(id, userId, createdAt, expiresAt);
  }

  /** Collects the fields of a {@link Login}. Each setter is named for its accessor. */
  public static final class Builder {
    private @Nullable LoginId id;
    private @Nullable UserId userId;
    private @Nullable Instant createdAt;
    private @Nullable Instant expiresAt;

    private Builder() {}

    public Builder id(LoginId value) {
      id = value;
      return this;
    }

    public Builder userId(UserId value) {
      userId = value;
      return this;
    }

    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    public Builder expiresAt(Instant value) {
      expiresAt = value;
      return this;
    }

    public Login build() {
      return new Login(this);
    }
  }
}
