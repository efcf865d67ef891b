package chat.parlor.mail;

import chat.parlor.application.account.Mail;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Properties;
import java.util.UUID;

/**
 * All use of the mail library, which is therefore loaded with the first mail and not at the start.
 */
final class Mime {
  /** Without this, the library cuts each character to a byte, and some become line breaks. */
  static final String ALLOW_UTF8 = "mail.mime.allowutf8";

  private Mime() {}

  /** The mail as a {@code .eml} file holds it. */
  static byte[] bytes(Mail mail, FromAddress from) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try {
      message(mail, from, new Properties()).writeTo(bytes);
    } catch (MessagingException e) {
      throw explained(e);
    }
    return bytes.toByteArray();
  }

  static void send(Mail mail, FromAddress from, SmtpServer server, Properties settings)
      throws IOException {
    try {
      var message = message(mail, from, settings);
      try (var transport = message.getSession().getTransport("smtp")) {
        transport.connect(server.host(), server.port(), server.user(), server.password());
        transport.sendMessage(message, message.getAllRecipients());
      }
    } catch (MessagingException e) {
      throw explained(e);
    }
  }

  static boolean isAscii(String text) {
    return text.chars().allMatch(letter -> letter < 128);
  }

  private static MimeMessage message(Mail mail, FromAddress from, Properties settings)
      throws IOException, MessagingException {
    // Only where it is needed: a mail that asks for UTF-8 cannot pass a server that lacks it.
    if (!isAscii(mail.to())) settings.setProperty(ALLOW_UTF8, "true");
    var to = new InternetAddress(mail.to(), true);
    if (to.isGroup() || !mail.to().equals(to.getAddress())) {
      throw new IOException("The recipient is not one plain address.");
    }
    var message =
        new MimeMessage(Session.getInstance(settings)) {
          /** The library's own would look up, and give away, this machine's name and user. */
          @Override
          protected void updateMessageID() throws MessagingException {
            setHeader("Message-ID", "<" + UUID.randomUUID() + "@" + from.domain() + ">");
          }
        };
    message.setFrom(
        new InternetAddress(from.address(), from.name().isEmpty() ? null : from.name(), "UTF-8"));
    message.setRecipient(Message.RecipientType.TO, to);
    message.setSubject(mail.subject(), "UTF-8");
    message.setHeader("Auto-Submitted", "auto-generated");
    // Text in ASCII goes as it is, so a link stays whole for someone who reads the raw mail.
    message.setText(mail.text().replaceAll("\r?\n", "\r\n"), "UTF-8");
    message.saveChanges();
    return message;
  }

  /** Parlor logs the message alone, and the reason is most often in the cause. */
  private static IOException explained(MessagingException failure) {
    var cause = failure.getCause();
    return new IOException(
        failure.getMessage() + (cause == null ? "" : ": " + cause.getMessage()), failure);
  }
}
