package chat.parlor.domain.account;

import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the token in a mailed link is good for. The token itself is kept only as a hash. */
public final class MailToken {
  private final UserId userId;
  private final Purpose purpose;
  private final String email;
  private final Instant expiresAt;

  private MailToken(Builder from) {
    userId = Objects.requireNonNull(from.userId, "userId");
    purpose = Objects.requireNonNull(from.purpose, "purpose");
    email = Objects.requireNonNull(from.email, "email");
    expiresAt = Objects.requireNonNull(from.expiresAt, "expiresAt");
  }

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  public UserId userId() {
    return userId;
  }

  public Purpose purpose() {
    return purpose;
  }

  /** The address that it was sent to. It proves nothing about any other. */
  public String email() {
    return email;
  }

  public Instant expiresAt() {
    return expiresAt;
  }

  /** An account has at most one token for each. */
  public enum Purpose {
    VERIFY_EMAIL,
    RESET_PASSWORD
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MailToken that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "MailToken[userId=" + userId + ", purpose=" + purpose + "]";
  }

  private List<?> fields() {
    return Arrays.asList(userId, purpose, email, expiresAt);
  }

  /** Collects the fields of a {@link MailToken}. Each setter is named for its accessor. */
  public static final class Builder {
    private @Nullable UserId userId;
    private @Nullable Purpose purpose;
    private @Nullable String email;
    private @Nullable Instant expiresAt;

    private Builder() {}

    public Builder userId(UserId value) {
      userId = value;
      return this;
    }

    public Builder purpose(Purpose value) {
      purpose = value;
      return this;
    }

    public Builder email(String value) {
      email = value;
      return this;
    }

    public Builder expiresAt(Instant value) {
      expiresAt = value;
      return this;
    }

    public MailToken build() {
      return new MailToken(this);
    }
  }
}
