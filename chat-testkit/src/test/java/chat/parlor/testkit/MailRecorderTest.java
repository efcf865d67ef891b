package chat.parlor.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.application.account.Mail;
import chat.parlor.application.account.Mailer;
import chat.parlor.testkit.contract.MailerContract;
import chat.parlor.testkit.contract.Workspace;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class MailRecorderTest extends MailerContract {
  private final MailRecorder underContract = new MailRecorder();
  private final Mail welcome = Mail.of("ada@example.com", "Welcome", "a secret link");
  private final Mail reset = Mail.of("ada@example.com", "Reset", "a secret link");
  private final Mail toBob = Mail.of("bob@example.com", "Welcome", "a secret link");

  @Override
  protected Mailer newMailer(Workspace workspace) {
    return underContract;
  }

  @Override
  protected List<Mail> received() {
    return underContract.mails();
  }

  @Test
  void itKeepsMailInOrderAndFindsItByAddressAndCondition() {
    var recorder = new MailRecorder();
    List.of(toBob, welcome, reset).forEach(recorder::send);

    assertThat(recorder.mails()).containsExactly(toBob, welcome, reset);
    assertThat(recorder.mails("ada@example.com")).containsExactly(welcome, reset);
    assertThat(recorder.awaitMail("ada@example.com")).isSameAs(welcome);
    assertThat(recorder.awaitMail("ada@example.com", mail -> mail.subject().equals("Reset")))
        .isSameAs(reset);
  }

  @Test
  void aWaitForWhatWasClearedFailsAndSaysWhatCameInstead() {
    var recorder = new MailRecorder(Duration.ofMillis(1));
    recorder.send(reset);
    recorder.clear();
    recorder.send(toBob);

    assertThatThrownBy(() -> recorder.awaitMail("ada@example.com"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("ada@example.com", "Welcome");
  }
}
