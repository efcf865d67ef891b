package chat.parlor.dialects.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.wire.internal.RequestObject;

/**
 * Some dialects ask more of a new password than a server may. The core's own rule still applies.
 */
public final class NewPasswords {
  private static final int MIN_LENGTH = 8;

  private NewPasswords() {}

  /** The password in this field, if it has at least 8 characters. */
  public static String in(RequestObject body, String field) {
    String password = body.string(field);
    if (password.codePointCount(0, password.length()) >= MIN_LENGTH) return password;
    throw Refusal.invalid(field, "must have at least " + MIN_LENGTH + " characters");
  }
}
