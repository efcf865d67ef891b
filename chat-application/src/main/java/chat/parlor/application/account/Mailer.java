package chat.parlor.application.account;

/**
 * Port: sending mail. Parlor calls it on one thread of its own, in order, and never while a caller
 * waits. It must give up in bounded time, and when that thread is interrupted.
 */
@FunctionalInterface
public interface Mailer {
  /**
   * Hands a mail on. If this throws, Parlor logs the exception's message and does not try again.
   */
  void send(Mail mail);
}
