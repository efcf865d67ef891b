package chat.parlor.domain.account;

import chat.parlor.domain.user.UserId;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What lets a user sign in to Parlor itself. Its password hash stays in storage. */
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

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  public UserId userId() {
    return userId;
  }

  /** Trimmed and in lower case. Shown to its owner alone. */
  public String email() {
    return email;
  }

  /** Whether a link that was mailed to {@link #email} has been used. */
  public boolean emailVerified() {
    return emailVerified;
  }

  /** An address that takes the place of {@link #email} once it is verified. */
  public Optional<String> pendingEmail() {
    return Optional.ofNullable(pendingEmail);
  }

  /** Whether signing in needs a code besides the password. */
  public boolean hasSecondFactor() {
    return hasSecondFactor;
  }

  /** Starts a changed copy. */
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

  /** Collects the fields of an {@link Account}. Each setter is named for its accessor. */
  public static final class Builder {
    private @Nullable UserId userId;
    private @Nullable String email;
    private boolean emailVerified;
    private @Nullable String pendingEmail;
    private boolean hasSecondFactor;

    private Builder() {}

    public Builder userId(UserId value) {
      userId = value;
      return this;
    }

    public Builder email(String value) {
      email = value;
      return this;
    }

    public Builder emailVerified(boolean value) {
      emailVerified = value;
      return this;
    }

    public Builder pendingEmail(@Nullable String value) {
      pendingEmail = value;
      return this;
    }

    public Builder hasSecondFactor(boolean value) {
      hasSecondFactor = value;
      return this;
    }

    public Account build() {
      return new Account(this);
    }
  }
}
