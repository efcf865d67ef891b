package chat.parlor.domain.account.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.internal.Text;

/** What a new password must be. Every character counts, spaces too. */
public record PasswordPolicy(int minLength) {
  public static final int MAX_LENGTH = 256;

  public PasswordPolicy {
    if (minLength < 1 || minLength > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "The least password length must be from 1 to " + MAX_LENGTH + ".");
    }
  }

  /** Gives back {@code password}, which is given in {@code field}, if it may be chosen. */
  public String check(String field, String password) {
    Text.storable(field, password, MAX_LENGTH);
    if (password.codePointCount(0, password.length()) < minLength) {
      throw Refusal.invalid(field, "must have at least " + minLength + " characters");
    }
    return password;
  }
}
