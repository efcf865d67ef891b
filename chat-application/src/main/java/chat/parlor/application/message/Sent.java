package chat.parlor.application.message;

import chat.parlor.domain.message.Message;

/** The outcome of a send. */
public interface Sent {
  Message message();

  /**
   * Whether the client id had been used, so that this is the earlier message and nothing is new.
   */
  boolean isRepeat();
}
