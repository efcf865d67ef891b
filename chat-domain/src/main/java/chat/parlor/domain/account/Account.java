package chat.parlor.domain.account;

import chat.parlor.domain.user.UserId;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What lets a user sign in to Parlor itself. Its password hash stays in storage. */
public final class Account {
  private final UserId userId;
  private final String email;

  private Account(Builder from) {
    userId = Objects.requireNonNull(from.userId, "userId");
    email = Objects.requireNonNull(from.email, "email");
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

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return builder().userId(userId).email(email);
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
    return Arrays.asList(userId, email);
  }

  /** Collects the fields of a {@link Account}. Each setter is named for its accessor. */
  public static final class Builder {
    private @Nullable UserId userId;
    private @Nullable String email;

    private Builder() {}

    public Builder userId(UserId value) {
      userId = value;
      return this;
    }

    public Builder email(String value) {
      email = value;
      return this;
    }

    public Account build() {
      return new Account(this);
    }
  }
}
