package chat.parlor.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.account.Mail;
import chat.parlor.application.account.Mailer;
import chat.parlor.testkit.internal.Waits;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * What a {@link Mailer} must do. Its mail goes to addresses at {@code example.com}, so point it at
 * a server or a folder of the test's own. One that talks to a server has more to do: see {@link
 * RemoteMailerContract}.
 */
@Execution(ExecutionMode.SAME_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class MailerContract {
  private final Subject<Mailer> subject = new Subject<>();

  /** For subclasses. */
  protected MailerContract() {}

  /** The adapter. It is asked for once. */
  protected abstract Mailer newMailer(Workspace workspace);

  /**
   * All mail that has arrived so far for any recipient, decoded as a mail program would show it,
   * with one entry for each recipient. It is asked again until what is expected has come.
   */
  protected abstract List<Mail> received() throws Exception;

  @AfterAll
  final void clearWorkspace() {
    subject.clear();
  }

  @Test
  final void aLongLinkAndLinesOfOneDotArriveWhole() {
    String link = "https://chat.example.com/" + "long/".repeat(30) + "#/verify-email?token=a-b_c";

    assertArrives(Mail.of(newAddress(), "Hello", "one\n.\n..\n\n" + link + "\ntwo\n"));
  }

  @Test
  final void anyScriptArrivesAsItWasWritten() {
    assertArrives(Mail.of(newAddress(), "Café 会议 😀", "Grüße, 会议 😀 <b>&amp;</b> =41\n"));
  }

  @Test
  final void lettersWhoseLowBytesAreALineBreakAddNoRecipient() {
    String other = newAddress();

    assertArrives(Mail.of(newAddress(), "čĊBcc: " + other, "Bcc: " + other + "\n"));

    assertThat(receivedBy(other)).isEmpty();
  }

  @Test
  final void eachMailArrivesOnceAndOnlyAtItsAddress() {
    String ada = newAddress();
    String bob = newAddress();

    mailer().send(Mail.of(ada, "first", "text\n"));
    mailer().send(Mail.of(bob, "second", "text\n"));
    mailer().send(Mail.of(ada, "third", "text\n"));

    Waits.eventually(
        () -> assertThat(receivedBy(ada)).map(Mail::subject).contains("first", "third"));
    Waits.eventually(() -> assertThat(receivedBy(bob)).isNotEmpty());
    assertThat(List.of(ada, bob)).map(address -> receivedBy(address).size()).containsExactly(2, 1);
  }

  final Mailer another(Function<Workspace, Mailer> maker) {
    return subject.another(maker);
  }

  private void assertArrives(Mail sent) {
    mailer().send(sent);

    Waits.eventually(() -> assertThat(receivedBy(sent.to())).isNotEmpty());
    assertThat(receivedBy(sent.to()))
        .map(Mail::subject, mail -> mail.text().lines().toList())
        .containsExactly(tuple(sent.subject(), sent.text().lines().toList()));
  }

  private List<Mail> receivedBy(String address) {
    try {
      return received().stream().filter(mail -> mail.to().equals(address)).toList();
    } catch (Exception e) {
      throw new IllegalStateException("Could not read the mail that has arrived.", e);
    }
  }

  private Mailer mailer() {
    return subject.get(this::newMailer);
  }

  private static String newAddress() {
    return "ada+" + UUID.randomUUID() + "@example.com";
  }
}
