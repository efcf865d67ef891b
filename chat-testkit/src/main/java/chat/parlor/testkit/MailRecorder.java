package chat.parlor.testkit;

import chat.parlor.application.account.Mail;
import chat.parlor.application.account.Mailer;
import java.util.ArrayList;
import java.util.List;

/** Keeps the mail that Parlor sends. */
public final class MailRecorder implements Mailer {
  private final List<Mail> sent = new ArrayList<>();

  @Override
  public synchronized void send(Mail mail) {
    sent.add(mail);
  }

  /** What an address has been sent so far, in order. */
  public synchronized List<Mail> to(String address) {
    return sent.stream().filter(mail -> mail.to().equals(address)).toList();
  }
}
