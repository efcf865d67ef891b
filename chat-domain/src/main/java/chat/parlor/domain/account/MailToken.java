package chat.parlor.domain.account;

import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the token in a mailed link is good for. The token itself is kept only as a hash. Only a
 * storage adapter meets this. Immutable.
 */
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

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** The user whose account it acts on. */
  public UserId userId() {
    return userId;
  }

  /** The one thing that it may be used for. */
  public Purpose purpose() {
    return purpose;
  }

  /** The address that it was sent to. It proves nothing about any other. */
  public String email() {
    return email;
  }

  /** The first moment at which it no longer works. */
  public Instant expiresAt() {
    return expiresAt;
  }

  /**
   * What a link does. An account has at most one token for each. Later releases may add purposes.
   */
  public enum Purpose {
    /** Shows that the user reads an address. It works for 24 hours. */
    VERIFY_EMAIL,
    /** Sets a new password without the old one. It works for 30 minutes. */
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

  /** Collects the fields of a {@link MailToken}. It checks no rule, and is not thread-safe. */
  public static final class Builder {
    private @Nullable UserId userId;
    private @Nullable Purpose purpose;
    private @Nullable String email;
    private @Nullable Instant expiresAt;

    private Builder() {}

    /** Sets {@link MailToken#userId()}, which is required. */
    public Builder userId(UserId value) {
      userId = value;
      return this;
    }

    /** Sets {@link MailToken#purpose()}, which is required. */
    public Builder purpose(Purpose value) {
      purpose = value;
      return this;
    }

    /** Sets {@link MailToken#email()}, which is required. */
    public Builder email(String value) {
      email = value;
      return this;
    }

    /** Sets {@link MailToken#expiresAt()}, which is required. */
    public Builder expiresAt(Instant value) {
      expiresAt = value;
      return this;
    }

    /**
     * Makes an immutable {@link MailToken} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public MailToken build() {
      return new MailToken(this);
    }
  }
}
