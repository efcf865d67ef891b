package chat.parlor.application.account;

/**
 * Port: the codes that an authenticator app shows, one for each 30 seconds. Thread-safe. It reads
 * no clock and remembers nothing: Parlor decides which steps are good.
 */
public interface OneTimeCodes {
  /** A new random secret, as text that can be typed into an app. */
  String newSecret();

  /** The code for a step, which counts periods of 30 seconds since 1970. */
  String code(String secret, long step);

  /** The URL from which an app learns the secret, most often as a QR code. */
  String url(String secret, String accountName);
}
