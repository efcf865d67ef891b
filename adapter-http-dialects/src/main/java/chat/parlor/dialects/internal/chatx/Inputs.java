package chat.parlor.dialects.internal.chatx;

import chat.parlor.domain.Refusal;
import chat.parlor.wire.RequestObject;

/** Fields for which ChatX is stricter than the core, which goes on to apply its own rules. */
final class Inputs {
  private static final int MIN_PASSWORD_LENGTH = 8;

  private Inputs() {}

  static String newPassword(RequestObject body, String field) {
    String password = body.string(field);
    if (password.codePointCount(0, password.length()) >= MIN_PASSWORD_LENGTH) return password;
    throw Refusal.invalid(field, "must have at least " + MIN_PASSWORD_LENGTH + " characters");
  }
}
