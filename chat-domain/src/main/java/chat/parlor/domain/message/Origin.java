package chat.parlor.domain.message;

import chat.parlor.domain.user.UserId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The message that a forward is a copy of, and its sender. The reader may have no access to it.
 * Immutable.
 */
public final class Origin {
  private final MessageId messageId;
  private final UserId senderId;

  private Origin(Builder from) {
    messageId = Objects.requireNonNull(from.messageId, "messageId");
    senderId = Objects.requireNonNull(from.senderId, "senderId");
  }

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** The first message in a chain of forwards. It may since have been edited or deleted. */
  public MessageId messageId() {
    return messageId;
  }

  /** The user who wrote that message, and not whoever forwarded it. */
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

  /** Collects the fields of an {@link Origin}. It checks no rule, and is not thread-safe. */
  public static final class Builder {
    private @Nullable MessageId messageId;
    private @Nullable UserId senderId;

    private Builder() {}

    /** Sets {@link Origin#messageId()}, which is required. */
    public Builder messageId(MessageId value) {
      messageId = value;
      return this;
    }

    /** Sets {@link Origin#senderId()}, which is required. */
    public Builder senderId(UserId value) {
      senderId = value;
      return this;
    }

    /**
     * Makes an immutable {@link Origin} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public Origin build() {
      return new Origin(this);
    }
  }
}
