package chat.parlor.application.account;

import chat.parlor.domain.Refusal;
import java.util.List;

/**
 * A user's second factor: one-time codes from an app, with recovery codes in case the app is lost.
 * Each code works once. Whatever takes a code may refuse as {@code wrong_code} or {@code
 * too_many_attempts}.
 */
public interface SecondFactor {
  /**
   * Makes a secret, in place of any that was not enabled. Signing in does not need it yet.
   *
   * @throws Refusal {@code twofa_enabled}, or {@code unsupported} without {@link OneTimeCodes}
   */
  Setup setUp();

  /**
   * Turns it on, given a one-time code which shows that the app has the secret.
   *
   * @return the recovery codes, which cannot be shown again
   * @throws Refusal {@code twofa_not_set_up} or {@code twofa_enabled}
   */
  List<String> enable(String code);

  /**
   * Turns it off, given a code of either kind.
   *
   * @throws Refusal {@code twofa_not_enabled}
   */
  void disable(String code);

  /** How many of the ten recovery codes are unused. It is zero while the second factor is off. */
  int recoveryCodesLeft();

  /**
   * Replaces all recovery codes, given a code of either kind.
   *
   * @throws Refusal {@code twofa_not_enabled}
   */
  List<String> renewRecoveryCodes(String code);

  /** What an authenticator app needs. It cannot be shown again. */
  interface Setup {
    /** The shared secret, for a user who types it in rather than scan the URL. */
    String secret();

    /** An {@code otpauth:} URL, for a QR code. */
    String url();
  }
}
