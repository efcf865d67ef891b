package chat.parlor.domain.account.internal;

import static chat.parlor.domain.Refusal.Kind.CONFLICT;
import static chat.parlor.domain.Refusal.Kind.FORBIDDEN;
import static chat.parlor.domain.Refusal.Kind.INVALID;
import static chat.parlor.domain.Refusal.Kind.NOT_FOUND;
import static chat.parlor.domain.Refusal.Kind.UNAUTHENTICATED;

import chat.parlor.domain.Refusal;
import java.time.Duration;

/** The refusals of logins, mail and the second factor. A released code never changes. */
public final class AccountRefusals {
  private AccountRefusals() {}

  public static Refusal registrationClosed() {
    return Refusal.of(
        FORBIDDEN,
        "registration_closed",
        "Registration is closed. Ask an administrator for an account.");
  }

  public static Refusal noAccount() {
    return Refusal.of(
        FORBIDDEN, "no_account", "This user signs in elsewhere, and has no account here.");
  }

  public static Refusal loginNotFound() {
    return Refusal.of(NOT_FOUND, "login_not_found", "You have no such login. Check the id.");
  }

  /** Not {@code UNAUTHENTICATED}: a client would take that to mean that its token is bad. */
  public static Refusal wrongPassword() {
    return Refusal.of(FORBIDDEN, "wrong_password", "The current password is wrong.");
  }

  public static Refusal notRenewable() {
    return Refusal.of(
        UNAUTHENTICATED,
        "not_renewable",
        "This token cannot renew itself. Use its refresh token, or sign in again.");
  }

  public static Refusal olderThanPassword() {
    return Refusal.of(
        UNAUTHENTICATED,
        "not_renewable",
        "The password has changed since this token was issued. Sign in again.");
  }

  public static Refusal wrongCode() {
    return Refusal.of(
        INVALID, "wrong_code", "The code is wrong, or was used before. Try the next one.");
  }

  public static Refusal otpRequired() {
    return Refusal.of(
        UNAUTHENTICATED,
        "otp_required",
        "This account has a second factor. Give otp_code or recovery_code too.");
  }

  public static Refusal invalidOtp() {
    return Refusal.of(
        UNAUTHENTICATED, "invalid_otp", "The code is wrong, or was used before. Try the next one.");
  }

  public static Refusal emailNotVerified() {
    return Refusal.of(
        FORBIDDEN,
        "email_not_verified",
        "Open the link that was mailed to you, or ask for a new one.");
  }

  public static Refusal invalidMailToken() {
    return Refusal.of(
        INVALID, "invalid_mail_token", "This link is wrong, used or expired. Ask for a new one.");
  }

  public static Refusal secondFactorEnabled() {
    return Refusal.of(
        CONFLICT, "twofa_enabled", "A second factor is on already. Turn it off to set up another.");
  }

  public static Refusal secondFactorNotEnabled() {
    return Refusal.of(
        CONFLICT, "twofa_not_enabled", "This account has no second factor. Set one up first.");
  }

  public static Refusal secondFactorNotSetUp() {
    return Refusal.of(
        CONFLICT, "twofa_not_set_up", "Set a second factor up first, then give its code.");
  }

  public static Refusal tooManyAttempts(Duration wait) {
    return Refusal.tooMany(
        "too_many_attempts", "Too many attempts were wrong. Try again later.", wait);
  }
}
