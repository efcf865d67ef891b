package chat.parlor.mail;

import chat.parlor.application.account.Mail;
import chat.parlor.application.account.Mailer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Sends each mail to an SMTP server, on a connection of its own. Immutable.
 *
 * <p>With {@code smtps://user:password@host} it speaks TLS from the start, on port 465 unless one
 * is given. With {@code smtp://} it requires STARTTLS, on port 587; a loopback host is spoken to in
 * the clear. {@code ?starttls=off} and {@code ?starttls=required} overrule that. The certificate
 * and its host name are always checked.
 */
public final class SmtpMailer implements Mailer {
  private static final String TIMEOUT_MILLIS = "15000";

  private final SmtpServer server;
  private final FromAddress from;
  private final @Nullable SSLContext trust;

  private SmtpMailer(SmtpServer server, FromAddress from, @Nullable SSLContext trust) {
    this.server = server;
    this.from = Objects.requireNonNull(from, "from");
    this.trust = trust;
  }

  /**
   * A mailer for the server at this URL, whose user and password are percent-encoded. It connects
   * to nothing yet.
   *
   * @throws IllegalArgumentException if the URL is of no form named above. The message does not
   *     quote it
   */
  public static SmtpMailer at(String url, FromAddress from) {
    return new SmtpMailer(SmtpServer.parse(url), from, null);
  }

  /** A copy that trusts the certificates that this context trusts, and not the JVM's. */
  public SmtpMailer withTrust(SSLContext context) {
    return new SmtpMailer(server, from, Objects.requireNonNull(context, "context"));
  }

  @Override
  public void send(Mail mail) {
    try {
      Mime.send(mail, from, server, settings());
    } catch (IOException e) {
      throw new UncheckedIOException(this + ": " + e.getMessage(), e);
    }
  }

  /** Names the server, and no secret. */
  @Override
  public String toString() {
    return "SMTP at " + server;
  }

  private Properties settings() {
    var settings = new Properties();
    boolean starttls = server.tls() == SmtpServer.Tls.STARTTLS;
    settings.put("mail.smtp.ssl.enable", server.tls() == SmtpServer.Tls.FROM_THE_START);
    settings.put("mail.smtp.starttls.enable", starttls);
    settings.put("mail.smtp.starttls.required", starttls);
    settings.put("mail.smtp.ssl.checkserveridentity", true);
    if (trust != null) settings.put("mail.smtp.ssl.socketFactory", trust.getSocketFactory());
    // Else a certificate that the given context refuses is tried against the JVM's.
    settings.put("mail.smtp.socketFactory.fallback", false);
    settings.put("mail.smtp.auth", server.user() != null);
    settings.put(Mime.ALLOW_UTF8, !Mime.isAscii(server.user() + server.password()));
    settings.put("mail.smtp.localhost", from.domain());
    settings.put("mail.smtp.connectiontimeout", TIMEOUT_MILLIS);
    settings.put("mail.smtp.timeout", TIMEOUT_MILLIS);
    // A channel, unlike a plain socket, gives up when its thread is interrupted.
    settings.put("mail.smtp.usesocketchannels", true);
    return settings;
  }
}
