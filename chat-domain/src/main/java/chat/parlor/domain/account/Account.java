package chat.parlor.domain.account;

import chat.parlor.domain.user.UserId;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What lets a user sign in to Parlor itself. Its password hash stays in storage. Immutable. */
public final class Account {
  private final UserId userId;
  private final String email;
  private final boolean emailVerified;
  private final @Nullable String pendingEmail;
  private final boolean hasSecondFactor;

  private Account(Builder from) {
    userId = Objects.requireNonNull(from.userId, "userId");
    email = Objects.requireNonNull(from.email, "email");
    emailVerified = from.emailVerified;
    pendingEmail = from.pendingEmail;
    hasSecondFactor = from.hasSecondFactor;
  }

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** The user whose account it is, who has no other. */
  public UserId userId() {
    return userId;
  }

  /**
   * The address that signs in and gets mail, trimmed and in lower case. No other account has it.
   * Only its owner and administrators are shown it.
   */
  public String email() {
    return email;
  }

  /** Whether a link that was mailed to {@link #email} has been used. */
  public boolean emailVerified() {
    return emailVerified;
  }

  /**
   * An address that takes the place of {@link #email} once it is verified. Empty unless such a
   * change is waiting.
   */
  public Optional<String> pendingEmail() {
    return Optional.ofNullable(pendingEmail);
  }

  /** Whether signing in needs a code besides the password. */
  public boolean hasSecondFactor() {
    return hasSecondFactor;
  }

  /** Starts a copy with these fields. Changing it stores nothing. */
  public Builder toBuilder() {
    return builder()
        .userId(userId)
        .email(email)
        .emailVerified(emailVerified)
        .pendingEmail(pendingEmail)
        .hasSecondFactor(hasSecondFactor);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Account that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Account[userId=" + userId + "]";
  }

  private List<?> fields() {
    return Arrays.asList(userId, email, emailVerified, pendingEmail, hasSecondFactor);
  }

  /** Collects the fields of an {@link Account}. It checks no rule, and is not thread-safe. */
  public static final class Builder {
    private @Nullable UserId userId;
    private @Nullable String email;
    private boolean emailVerified;
    private @Nullable String pendingEmail;
    private boolean hasSecondFactor;

    private Builder() {}

    /** Sets {@link Account#userId()}, which is required. */
    public Builder userId(UserId value) {
      userId = value;
      return this;
    }

    /** Sets {@link Account#email()}, which is required. */
    public Builder email(String value) {
      email = value;
      return this;
    }

    /** Sets {@link Account#emailVerified()}, which is otherwise false. */
    public Builder emailVerified(boolean value) {
      emailVerified = value;
      return this;
    }

    /** Sets {@link Account#pendingEmail()}. Null, the default, is none. */
    public Builder pendingEmail(@Nullable String value) {
      pendingEmail = value;
      return this;
    }

    /** Sets {@link Account#hasSecondFactor()}, which is otherwise false. */
    public Builder hasSecondFactor(boolean value) {
      hasSecondFactor = value;
      return this;
    }

    /**
     * Makes an immutable {@link Account} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public Account build() {
      return new Account(this);
    }
  }
}
