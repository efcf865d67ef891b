package chat.parlor.application.message;

import chat.parlor.domain.Refusal;

/**
 * Lets the host refuse or rewrite a message before it is stored: each send, each edit, and each
 * copy of a forward, however it came in. It is asked only once the sender is known to be allowed,
 * and not for a retry of what is stored.
 *
 * <p>It is called on many threads at once, never on the one that commits and never within a
 * transaction. While it runs for a socket's send or for {@code sendAsync}, that sender's later
 * sends wait. Blocking calls on different threads do not wait for each other. It may call Parlor,
 * but must not send as that sender. A message that it lets pass can still be refused, so it should
 * have no effects.
 */
@FunctionalInterface
public interface MessageHook {
  /**
   * Gives the text to store, which is {@code submission.content()} to leave it as it is. If that is
   * not valid, or this throws anything else, nothing is stored and the sender gets {@code
   * hook_failed}.
   *
   * @throws Refusal for the sender to see
   */
  String review(Submission submission);
}
