package chat.parlor.testkit.contract;

import static org.assertj.core.api.Assertions.assertThatCode;

import chat.parlor.application.account.Mail;
import chat.parlor.application.account.Mailer;
import chat.parlor.testkit.MailRecorder;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The contracts of mailers catch likely mistakes. */
class BrokenMailersTest {
  private final MailRecorder arrived = new MailRecorder();

  @Test
  void aMailerThatChangesTheText() {
    Caught.by(
        changing(text -> text.replace("\n..\n", "\n.\n"))::aLongLinkAndLinesOfOneDotArriveWhole);
    Caught.by(
        changing(text -> text.replaceAll("(.{76})", "$1\n"))::aLongLinkAndLinesOfOneDotArriveWhole);
    Caught.by(changing(text -> text.replaceAll("\\P{ASCII}", "?"))::anyScriptArrivesAsItWasWritten);
  }

  @Test
  void aMailerThatSendsTwice() {
    var contract = contract(mail -> List.of(mail, mail).forEach(arrived::send));

    Caught.by(contract::eachMailArrivesOnceAndOnlyAtItsAddress);
  }

  @Test
  void aMailerThatTakesAHeaderFromTheText() {
    var contract =
        contract(
            mail -> {
              arrived.send(mail);
              arrived.send(Mail.of(mail.text().replace("Bcc:", "").strip(), "", ""));
            });

    Caught.by(contract::lettersWhoseLowBytesAreALineBreakAddNoRecipient);
  }

  @Test
  void aMailerThatHidesItsFailures() {
    var contract = contract(mail -> {});

    Caught.by(contract::anInterruptEndsTheWaitForASilentServer);
    Caught.by(contract::aServerThatHangsUpFailsTheSendWithoutQuotingTheText);
  }

  @Test
  void aMailerThatQuotesTheTextWhenItFails() {
    var contract =
        contract(
            mail -> {
              throw new IllegalStateException("Not sent: " + mail.text());
            });

    assertThatCode(contract::anInterruptEndsTheWaitForASilentServer).doesNotThrowAnyException();
    Caught.by(contract::aServerThatHangsUpFailsTheSendWithoutQuotingTheText);
  }

  private MailerContract changing(UnaryOperator<String> change) {
    return contract(
        mail -> arrived.send(Mail.of(mail.to(), mail.subject(), change.apply(mail.text()))));
  }

  /** Given a server, the mailer runs once that has failed to greet it. */
  private RemoteMailerContract contract(Mailer broken) {
    return new RemoteMailerContract() {
      @Override
      protected Mailer newMailer(Workspace workspace) {
        return broken;
      }

      @Override
      protected List<Mail> received() {
        return arrived.mails();
      }

      @Override
      protected Mailer newMailerTo(InetSocketAddress server, Workspace workspace) {
        return mail -> {
          assertThatCode(() -> awaitGreeting(server)).isInstanceOf(IOException.class);
          broken.send(mail);
        };
      }
    };
  }

  private static void awaitGreeting(InetSocketAddress server) throws IOException {
    try (var channel = SocketChannel.open(server)) {
      if (channel.read(ByteBuffer.allocate(1)) < 0) throw new EOFException();
    }
  }
}
