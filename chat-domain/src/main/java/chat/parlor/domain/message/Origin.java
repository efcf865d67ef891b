package chat.parlor.domain.message;

import chat.parlor.domain.user.UserId;
import java.util.Objects;

/** The message that a forward is a copy of, and its sender. The reader may have no access to it. */
public record Origin(MessageId messageId, UserId senderId) {
  public Origin {
    Objects.requireNonNull(messageId, "messageId");
    Objects.requireNonNull(senderId, "senderId");
  }
}
