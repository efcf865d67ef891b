package chat.parlor.application.account;

import java.net.InetAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a call comes from. It is shown with a login, and its address keeps one caller's wrong
 * guesses from locking another out. Immutable.
 */
public final class Device {
  private final @Nullable InetAddress address;
  private final @Nullable String userAgent;

  private Device(@Nullable InetAddress address, @Nullable String userAgent) {
    this.address = address;
    this.userAgent = userAgent;
  }

  /** One of which nothing is known. All such share one count of wrong guesses for an account. */
  public static Device unknown() {
    return new Device(null, null);
  }

  /** Sets the client's IP address, or with null, none. Wrong guesses from IPv6 count by its /64. */
  public Device withAddress(@Nullable InetAddress value) {
    return new Device(value, userAgent);
  }

  /** Any text will do. A login keeps its first 256 characters, less control characters. */
  public Device withUserAgent(@Nullable String value) {
    return new Device(address, value);
  }

  /** The client's IP address. Empty if it is not known. */
  public Optional<InetAddress> address() {
    return Optional.ofNullable(address);
  }

  /** What the client calls itself, uncut. Empty if it is not known. */
  public Optional<String> userAgent() {
    return Optional.ofNullable(userAgent);
  }
}
