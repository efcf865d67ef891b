package chat.parlor.application.account;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What someone gives to sign up. Immutable. */
public final class Registration {
  private final String username;
  private final String email;
  private final String password;
  private final @Nullable String displayName;

  private Registration(
      String username, String email, String password, @Nullable String displayName) {
    this.username = Objects.requireNonNull(username, "username");
    this.email = Objects.requireNonNull(email, "email");
    this.password = Objects.requireNonNull(password, "password");
    this.displayName = displayName;
  }

  /**
   * What is required. {@link Accounts#register} checks it: a username has 2 to 32 ASCII letters,
   * digits and {@code _ . -}, and a password up to 256 characters.
   */
  public static Registration of(String username, String email, String password) {
    return new Registration(username, email, password, null);
  }

  /** Sets a display name other than the username, of 1 to 64 characters. Null is none. */
  public Registration withDisplayName(@Nullable String name) {
    return new Registration(username, email, password, name);
  }

  /** The name that is asked for, not yet trimmed or checked. */
  public String username() {
    return username;
  }

  /** The address as it was given, not yet trimmed or in lower case. */
  public String email() {
    return email;
  }

  /** The password exactly as it was given. Only its hash is ever stored. */
  public String password() {
    return password;
  }

  /** What to call the user on screen. Empty if the username is to serve. */
  public Optional<String> displayName() {
    return Optional.ofNullable(displayName);
  }
}
