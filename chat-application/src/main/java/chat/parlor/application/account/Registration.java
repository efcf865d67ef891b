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

  public static Registration of(String username, String email, String password) {
    return new Registration(username, email, password, null);
  }

  /** Sets a display name other than the username. */
  public Registration withDisplayName(@Nullable String name) {
    return new Registration(username, email, password, name);
  }

  public String username() {
    return username;
  }

  public String email() {
    return email;
  }

  public String password() {
    return password;
  }

  public Optional<String> displayName() {
    return Optional.ofNullable(displayName);
  }
}
