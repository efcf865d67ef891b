package chat.parlor.application.message;

import chat.parlor.domain.message.Message;

/** The outcome of a send, whose message is on disk. */
public interface Sent {
  /** The stored message. For a retry it is in its present state, which may be edited or deleted. */
  Message message();

  /**
   * Whether the client id had been used, so that this is the earlier message and nothing is new.
   */
  boolean isRetry();
}
