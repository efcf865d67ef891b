package chat.parlor.application.account;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What someone gives to sign in. Immutable. */
public final class Credentials {
  private final String name;
  private final String password;
  private final @Nullable String code;
  private final Device device;

  private Credentials(String name, String password, @Nullable String code, Device device) {
    this.name = Objects.requireNonNull(name, "name");
    this.password = Objects.requireNonNull(password, "password");
    this.code = code;
    this.device = Objects.requireNonNull(device, "device");
  }

  /** A name and a password, with no code, from an unknown device. Neither is checked yet. */
  public static Credentials of(String emailOrUsername, String password) {
    return new Credentials(emailOrUsername, password, null, Device.unknown());
  }

  /** Adds a one-time code or a recovery code. An account with no second factor ignores it. */
  public Credentials withCode(@Nullable String value) {
    return new Credentials(name, password, value, device);
  }

  /** Says where the attempt comes from, so that others' wrong guesses do not lock it out. */
  public Credentials withDevice(Device value) {
    return new Credentials(name, password, code, value);
  }

  /** An email or a username. Only an email has an {@code @}. */
  public String name() {
    return name;
  }

  /** The password exactly as it was given, spaces and all. */
  public String password() {
    return password;
  }

  /** A one-time code or a recovery code. Empty if none was given. */
  public Optional<String> code() {
    return Optional.ofNullable(code);
  }

  /** Where the attempt comes from. It is {@link Device#unknown()} unless one was set. */
  public Device device() {
    return device;
  }
}
