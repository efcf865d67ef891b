package chat.parlor.testkit;

import chat.parlor.application.account.Mail;
import chat.parlor.application.account.Mailer;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;

/**
 * A mailer that keeps each mail instead of sending it, and lets a test wait for it. Thread-safe.
 *
 * <p>Parlor mails from a thread of its own, after the call that asked for it has returned. A wait
 * throws {@link AssertionError} when its patience is spent. Addresses are compared exactly.
 */
public final class MailRecorder implements Mailer {
  private final Recording<Mail> recording;

  /** A recorder whose waits give up after 30 seconds. */
  public MailRecorder() {
    this(Recording.USUAL_PATIENCE);
  }

  /**
   * A recorder whose waits give up after this much real time.
   *
   * @throws IllegalArgumentException unless it is from zero to a day
   */
  public MailRecorder(Duration patience) {
    recording = new Recording<>(patience);
  }

  @Override
  public void send(Mail mail) {
    recording.addAll(List.of(mail));
  }

  /** The mail so far, in order. */
  public List<Mail> mails() {
    return recording.items();
  }

  /** The mail to one address so far, in order. */
  public List<Mail> mails(String address) {
    return mails().stream().filter(mail -> mail.to().equals(address)).toList();
  }

  /** Forgets the mail so far. What is on its way still comes. */
  public void clear() {
    recording.clear();
  }

  /** Waits for the first mail to this address, which may have come already. */
  public Mail awaitMail(String address) {
    return awaitMail(address, mail -> true);
  }

  /** Waits for the first mail to this address that meets the condition. */
  public Mail awaitMail(String address, Predicate<? super Mail> condition) {
    return recording.await(
        "such a mail to " + address, () -> mails(address).stream().filter(condition).findFirst());
  }
}
