package chat.parlor.wire.internal;

import org.jspecify.annotations.Nullable;

/** The second factor in the body of a login, which every API takes in the same two fields. */
public final class LoginCodes {
  private LoginCodes() {}

  /** The {@code otp_code} unless it is blank, and else the {@code recovery_code}. */
  public static @Nullable String in(RequestObject body) {
    return body.optionalString("otp_code")
        .filter(code -> !code.isBlank())
        .or(() -> body.optionalString("recovery_code"))
        .orElse(null);
  }
}
