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

  public static Credentials of(String emailOrUsername, String password) {
    return new Credentials(emailOrUsername, password, null, Device.unknown());
  }

  /** Adds a one-time code or a recovery code. An account with no second factor ignores it. */
  public Credentials withCode(@Nullable String value) {
    return new Credentials(name, password, value, device);
  }

  public Credentials withDevice(Device value) {
    return new Credentials(name, password, code, value);
  }

  /** An email or a username. Only an email has an {@code @}. */
  public String name() {
    return name;
  }

  public String password() {
    return password;
  }

  public Optional<String> code() {
    return Optional.ofNullable(code);
  }

  public Device device() {
    return device;
  }
}
