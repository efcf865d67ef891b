package chat.parlor.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.application.account.Mail;
import chat.parlor.application.account.Mailer;
import chat.parlor.testkit.contract.RemoteMailerContract;
import chat.parlor.testkit.contract.Workspace;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Against GreenMail, on loopback. */
@Timeout(60)
class SmtpMailerTest extends RemoteMailerContract {
  private static final Mail MAIL = Mail.of("ada@example.com", "Hello", "one\n.\ntwo");

  private SSLContext trust;
  private GreenMail greenMail;

  @BeforeAll
  void start(@TempDir Path directory) throws Exception {
    var certificate = Certificate.makeIn(directory);
    trust = certificate.context();
    System.setProperty("greenmail.tls.keystore.file", certificate.file().toString());
    System.setProperty("greenmail.tls.keystore.password", Certificate.PASSWORD);
    greenMail = new GreenMail(new ServerSetup[] {setup("smtp"), setup("smtps")});
    greenMail.start();
    greenMail.setUser("chat@example.com", "chat", "p@ss+word");
  }

  @AfterEach
  void empty() throws Exception {
    greenMail.purgeEmailFromAllMailboxes();
  }

  @AfterAll
  void stop() {
    greenMail.stop();
  }

  @Override
  protected Mailer newMailer(Workspace workspace) {
    return mailer("smtp://127.0.0.1:" + plainPort());
  }

  @Override
  protected Mailer newMailerTo(InetSocketAddress server, Workspace workspace) {
    return mailer("smtp://localhost:" + server.getPort());
  }

  @Override
  protected List<Mail> received() throws Exception {
    var mails = new ArrayList<Mail>();
    for (var user : greenMail.getUserManager().listUser()) {
      for (var stored : greenMail.getManagers().getImapHostManager().getInbox(user).getMessages()) {
        var message = stored.getMimeMessage();
        mails.add(Mail.of(user.getEmail(), message.getSubject(), message.getContent().toString()));
      }
    }
    return mails;
  }

  @Test
  void aMailArrivesOverTlsWithALogin() throws Exception {
    mailer("smtps://chat:p%40ss+word@localhost:" + tlsPort()).withTrust(trust).send(MAIL);

    assertArrived();
  }

  @Test
  void aMailArrivesOverStartTls() throws Exception {
    try (var front = new StartTlsFront(trust, plainPort())) {
      mailer("smtp://chat:p%40ss+word@localhost:" + front.port() + "?starttls=required")
          .withTrust(trust)
          .send(MAIL);
    }

    assertArrived();
  }

  @Test
  void aServerWithoutStartTlsGetsNothing() {
    assertNotSent(
        mailer("smtp://localhost:" + plainPort() + "?starttls=required").withTrust(trust),
        "STARTTLS is required");
  }

  @Test
  void aCertificateThatIsNotTrustedGetsNothing() throws IOException {
    assertNotSent(mailer("smtps://localhost:" + tlsPort()), "certification path");
    try (var front = new StartTlsFront(trust, plainPort())) {
      assertNotSent(
          mailer("smtp://localhost:" + front.port() + "?starttls=required"), "certification path");
    }
  }

  @Test
  void aCertificateForAnotherHostGetsNothing() throws IOException {
    assertNotSent(
        mailer("smtps://127.0.0.1:" + tlsPort()).withTrust(trust), "No subject alternative names");
    try (var front = new StartTlsFront(trust, plainPort())) {
      assertNotSent(
          mailer("smtp://127.0.0.1:" + front.port() + "?starttls=required").withTrust(trust),
          "No subject alternative names");
    }
  }

  @Test
  void aWrongPasswordIsReportedAndNotQuoted() {
    assertNotSent(mailer("smtps://chat:secret@localhost:" + tlsPort()).withTrust(trust), "535");
  }

  private void assertArrived() throws Exception {
    assertThat(greenMail.getReceivedMessages()).hasSize(1);
    var message = greenMail.getReceivedMessages()[0];
    assertThat(message.getHeader("To")).containsExactly("ada@example.com");
    assertThat(message.getHeader("From")).containsExactly("chat@example.com");
    assertThat(message.getSubject()).isEqualTo("Hello");
    assertThat(message.getContent().toString().lines()).containsExactly("one", ".", "two");
  }

  private void assertNotSent(SmtpMailer mailer, String why) {
    assertThatThrownBy(() -> mailer.send(MAIL))
        .hasMessageContaining(why)
        .hasMessageNotContaining("secret");
    assertThat(greenMail.getReceivedMessages()).isEmpty();
  }

  private int plainPort() {
    return greenMail.getSmtp().getPort();
  }

  private int tlsPort() {
    return greenMail.getSmtps().getPort();
  }

  private static SmtpMailer mailer(String url) {
    return SmtpMailer.at(url, FromAddress.of("chat@example.com"));
  }

  private static ServerSetup setup(String protocol) {
    var setup = new ServerSetup(0, "127.0.0.1", protocol);
    setup.setServerStartupTimeout(30_000);
    return setup;
  }
}
