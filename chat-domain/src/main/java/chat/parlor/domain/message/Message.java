package chat.parlor.domain.message;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A message. Nothing in it depends on who is looking. */
public final class Message {
  private final MessageId id;
  private final long number;
  private final ConversationId conversationId;
  private final long seq;
  private final long rev;
  private final UserId senderId;
  private final @Nullable UserId receiverId;
  private final @Nullable String clientId;
  private final String content;
  private final Instant createdAt;
  private final @Nullable Instant editedAt;
  private final @Nullable Instant deletedAt;
  private final @Nullable Instant deliveredAt;
  private final @Nullable Instant readAt;

  private Message(Builder from) {
    id = Objects.requireNonNull(from.id, "id");
    number = from.number;
    conversationId = Objects.requireNonNull(from.conversationId, "conversationId");
    seq = from.seq;
    rev = from.rev;
    senderId = Objects.requireNonNull(from.senderId, "senderId");
    receiverId = from.receiverId;
    clientId = from.clientId;
    content = Objects.requireNonNull(from.content, "content");
    createdAt = Objects.requireNonNull(from.createdAt, "createdAt");
    editedAt = from.editedAt;
    deletedAt = from.deletedAt;
    deliveredAt = from.deliveredAt;
    readAt = from.readAt;
  }

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  public MessageId id() {
    return id;
  }

  /** A second, integer identity below 2^53. It rises with {@link #seq()}. */
  public long number() {
    return number;
  }

  public ConversationId conversationId() {
    return conversationId;
  }

  /** Its place in the conversation: 1, 2, 3 and so on, with no gaps. */
  public long seq() {
    return seq;
  }

  /** The conversation's {@code rev} when this last changed. Of two copies, the higher wins. */
  public long rev() {
    return rev;
  }

  public UserId senderId() {
    return senderId;
  }

  /** Present in a direct conversation. */
  public Optional<UserId> receiverId() {
    return Optional.ofNullable(receiverId);
  }

  /** The sender's key for retrying. */
  public Optional<String> clientId() {
    return Optional.ofNullable(clientId);
  }

  /** Exactly as sent or last edited. Empty once deleted. */
  public String content() {
    return content;
  }

  /** Rises strictly with {@link #seq()}, in microseconds. */
  public Instant createdAt() {
    return createdAt;
  }

  public Optional<Instant> editedAt() {
    return Optional.ofNullable(editedAt);
  }

  public Optional<Instant> deletedAt() {
    return Optional.ofNullable(deletedAt);
  }

  /** When the receiver's delivery marker reached this direct message. */
  public Optional<Instant> deliveredAt() {
    return Optional.ofNullable(deliveredAt);
  }

  /** When the receiver's read marker reached this direct message. */
  public Optional<Instant> readAt() {
    return Optional.ofNullable(readAt);
  }

  public boolean isDeleted() {
    return deletedAt != null;
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return builder()
        .id(id)
        .number(number)
        .conversationId(conversationId)
        .seq(seq)
        .rev(rev)
        .senderId(senderId)
        .receiverId(receiverId)
        .clientId(clientId)
        .content(content)
        .createdAt(createdAt)
        .editedAt(editedAt)
        .deletedAt(deletedAt)
        .deliveredAt(deliveredAt)
        .readAt(readAt);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Message that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Message[id="
        + id
        + ", conversationId="
        + conversationId
        + ", seq="
        + seq
        + ", senderId="
        + senderId
        + ", content="
        + content
        + "]";
  }

  private List<?> fields() {
    return Arrays.asList(
        id,
        number,
        conversationId,
        seq,
        rev,
        senderId,
        receiverId,
        clientId,
        content,
        createdAt,
        editedAt,
        deletedAt,
        deliveredAt,
        readAt);
  }

  /** Collects the fields of a {@link Message}. Each setter is named for its accessor. */
  public static final class Builder {
    private @Nullable MessageId id;
    private long number;
    private @Nullable ConversationId conversationId;
    private long seq;
    private long rev;
    private @Nullable UserId senderId;
    private @Nullable UserId receiverId;
    private @Nullable String clientId;
    private @Nullable String content;
    private @Nullable Instant createdAt;
    private @Nullable Instant editedAt;
    private @Nullable Instant deletedAt;
    private @Nullable Instant deliveredAt;
    private @Nullable Instant readAt;

    private Builder() {}

    public Builder id(MessageId value) {
      id = value;
      return this;
    }

    public Builder number(long value) {
      number = value;
      return this;
    }

    public Builder conversationId(ConversationId value) {
      conversationId = value;
      return this;
    }

    public Builder seq(long value) {
      seq = value;
      return this;
    }

    public Builder rev(long value) {
      rev = value;
      return this;
    }

    public Builder senderId(UserId value) {
      senderId = value;
      return this;
    }

    public Builder receiverId(@Nullable UserId value) {
      receiverId = value;
      return this;
    }

    public Builder clientId(@Nullable String value) {
      clientId = value;
      return this;
    }

    public Builder content(String value) {
      content = value;
      return this;
    }

    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    public Builder editedAt(@Nullable Instant value) {
      editedAt = value;
      return this;
    }

    public Builder deletedAt(@Nullable Instant value) {
      deletedAt = value;
      return this;
    }

    public Builder deliveredAt(@Nullable Instant value) {
      deliveredAt = value;
      return this;
    }

    public Builder readAt(@Nullable Instant value) {
      readAt = value;
      return this;
    }

    public Message build() {
      return new Message(this);
    }
  }
}
