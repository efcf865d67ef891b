package chat.parlor.application.internal.account;

import chat.parlor.application.account.Mail;
import chat.parlor.domain.account.MailToken.Purpose;
import chat.parlor.domain.account.internal.Mailing;

/**
 * The words of each mail. They hold no text of a user's, so nobody can have Parlor send their words
 * to a stranger. They are ASCII in short lines, so that no encoding breaks a link.
 */
enum Letter {
  VERIFY_EMAIL(
      "Verify your email address",
      """
      Open this link within %d hours to verify your email address:

      %%s

      If you did not ask for this, ignore this mail.
      """
          .formatted(Mailing.lifetime(Purpose.VERIFY_EMAIL).toHours())),
  RESET_PASSWORD(
      "Reset your password",
      """
      Open this link within %d minutes to choose a new password:

      %%s

      If you did not ask for this, ignore this mail. Your password stays as it is.
      """
          .formatted(Mailing.lifetime(Purpose.RESET_PASSWORD).toMinutes())),
  PASSWORD_CHANGED(
      "Your password was changed", notice("The password of your account was changed.")),
  EMAIL_CHANGING(
      "Your email address is about to change",
      notice("Your account will move to another address once that one is verified.")),
  EMAIL_CHANGED(
      "Your email address was changed",
      notice("Your account has moved from this address to another.")),
  SECOND_FACTOR_ENABLED(
      "Your second factor was turned on",
      notice("Signing in to your account now needs a code from an authenticator app.")),
  SECOND_FACTOR_DISABLED(
      "Your second factor was turned off",
      notice("Signing in to your account no longer needs a code.")),
  RECOVERY_CODES_RENEWED(
      "Your recovery codes were replaced",
      notice("Your account has new recovery codes. The old ones no longer work."));

  private final String subject;
  private final String text;

  Letter(String subject, String text) {
    this.subject = subject;
    this.text = text;
  }

  Mail to(String address, String link) {
    return Mail.of(address, subject, text.replace("%s", link));
  }

  private static String notice(String news) {
    return """
        %s

        If that was not you, reset your password if you can, and tell whoever
        runs %%s
        """
        .formatted(news);
  }
}
