package chat.parlor.domain.message;

import chat.parlor.domain.user.UserId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The message that a forward is a copy of, and its sender. The reader may have no access to it. */
public final class Origin {
  private final MessageId messageId;
  private final UserId senderId;

  private Origin(Builder from) {
    messageId = Objects.requireNonNull(from.messageId, "messageId");
    senderId = Objects.requireNonNull(from.senderId, "senderId");
  }

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  public MessageId messageId() {
    return messageId;
  }

  public UserId senderId() {
    return senderId;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Origin that
        && messageId.equals(that.messageId)
        && senderId.equals(that.senderId);
  }

  @Override
  public int hashCode() {
    return Objects.hash(messageId, senderId);
  }

  @Override
  public String toString() {
    return "Origin[messageId=" + messageId + ", senderId=" + senderId + "]";
  }

  /** Collects the fields of a {@link Origin}. Each setter is named for its accessor. */
  public static final class Builder {
    private @Nullable MessageId messageId;
    private @Nullable UserId senderId;

    private Builder() {}

    public Builder messageId(MessageId value) {
      messageId = value;
      return this;
    }

    public Builder senderId(UserId value) {
      senderId = value;
      return this;
    }

    public Origin build() {
      return new Origin(this);
    }
  }
}
