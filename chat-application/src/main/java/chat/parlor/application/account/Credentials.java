package chat.parlor.application.account;

import java.util.Objects;

/** What someone gives to sign in. Immutable. */
public final class Credentials {
  private final String name;
  private final String password;

  private Credentials(String name, String password) {
    this.name = Objects.requireNonNull(name, "name");
    this.password = Objects.requireNonNull(password, "password");
  }

  public static Credentials of(String emailOrUsername, String password) {
    return new Credentials(emailOrUsername, password);
  }

  /** An email or a username. Only an email has an {@code @}. */
  public String name() {
    return name;
  }

  public String password() {
    return password;
  }
}
