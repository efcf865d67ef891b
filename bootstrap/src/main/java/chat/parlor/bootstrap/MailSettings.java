package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.Setting.MAIL_FROM;
import static chat.parlor.bootstrap.Setting.SMTP_URL;

import chat.parlor.application.account.Mailer;
import chat.parlor.mail.DirectoryMailer;
import chat.parlor.mail.FromAddress;
import chat.parlor.mail.SmtpMailer;

/** Where mail goes: to SMTP if a server is set, and else to files in the data directory. */
final class MailSettings {
  private MailSettings() {}

  /** Nothing is touched before the first mail. Its {@code toString} holds no secret. */
  static Mailer from(SettingValues given) {
    var from =
        MAIL_FROM.checked(
            () -> FromAddress.of(given.value(MAIL_FROM).orElseThrow()),
            "must be like chat@example.com or Our Chat <chat@example.com>");
    var url = given.value(SMTP_URL);
    if (url.isEmpty()) {
      return DirectoryMailer.in(given.path(Setting.DATA_DIR).resolve("outbox"), from);
    }
    return SMTP_URL.checked(
        () -> SmtpMailer.at(url.get(), from),
        "must be like smtps://user:password@host:465 or smtp://user:password@host:587, with user and password percent-encoded");
  }
}
