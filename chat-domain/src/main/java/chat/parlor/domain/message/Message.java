package chat.parlor.domain.message;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A message. Nothing in it depends on who is looking, but {@link #myReactions()}. */
public final class Message {
  private final MessageId id;
  private final long number;
  private final ConversationId conversationId;
  private final boolean isInRoom;
  private final long seq;
  private final long rev;
  private final UserId senderId;
  private final @Nullable UserId receiverId;
  private final @Nullable String clientId;
  private final String content;
  private final ContentType contentType;
  private final @Nullable MessageId replyToId;
  private final @Nullable Origin forwardedFrom;
  private final List<Attachment> attachments;
  private final List<UserId> mentions;
  private final List<Reaction> reactions;
  private final List<String> myReactions;
  private final @Nullable Instant pinnedAt;
  private final @Nullable UserId pinnedBy;
  private final Instant createdAt;
  private final @Nullable Instant editedAt;
  private final @Nullable Instant deletedAt;
  private final @Nullable Instant deliveredAt;
  private final @Nullable Instant readAt;

  private Message(Builder from) {
    id = Objects.requireNonNull(from.id, "id");
    number = from.number;
    conversationId = Objects.requireNonNull(from.conversationId, "conversationId");
    isInRoom = from.isInRoom;
    seq = from.seq;
    rev = from.rev;
    senderId = Objects.requireNonNull(from.senderId, "senderId");
    receiverId = from.receiverId;
    clientId = from.clientId;
    content = Objects.requireNonNull(from.content, "content");
    contentType = Objects.requireNonNull(from.contentType, "contentType");
    replyToId = from.replyToId;
    forwardedFrom = from.forwardedFrom;
    attachments = List.copyOf(from.attachments);
    mentions = List.copyOf(from.mentions);
    reactions = List.copyOf(from.reactions);
    myReactions = List.copyOf(from.myReactions);
    pinnedAt = from.pinnedAt;
    pinnedBy = from.pinnedBy;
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

  /** Whether its conversation is a room or a channel. */
  public boolean isInRoom() {
    return isInRoom;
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

  public ContentType contentType() {
    return contentType;
  }

  /** The message of the same conversation that this answers. */
  public Optional<MessageId> replyToId() {
    return Optional.ofNullable(replyToId);
  }

  /** Present in a forward that names its author, until it is edited. */
  public Optional<Origin> forwardedFrom() {
    return Optional.ofNullable(forwardedFrom);
  }

  /** Its files, in the order in which they were attached. */
  public List<Attachment> attachments() {
    return attachments;
  }

  /** The users whom the text names as {@code @username}. Only members among them are notified. */
  public List<UserId> mentions() {
    return mentions;
  }

  /** In the order in which each emoji was first used. */
  public List<Reaction> reactions() {
    return reactions;
  }

  /** The emoji that the acting user has reacted with. Always empty in an event. */
  public List<String> myReactions() {
    return myReactions;
  }

  public Optional<Instant> pinnedAt() {
    return Optional.ofNullable(pinnedAt);
  }

  public Optional<UserId> pinnedBy() {
    return Optional.ofNullable(pinnedBy);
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

  public boolean isPinned() {
    return pinnedAt != null;
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return builder()
        .id(id)
        .number(number)
        .conversationId(conversationId)
        .isInRoom(isInRoom)
        .seq(seq)
        .rev(rev)
        .senderId(senderId)
        .receiverId(receiverId)
        .clientId(clientId)
        .content(content)
        .contentType(contentType)
        .replyToId(replyToId)
        .forwardedFrom(forwardedFrom)
        .attachments(attachments)
        .mentions(mentions)
        .reactions(reactions)
        .myReactions(myReactions)
        .pinnedAt(pinnedAt)
        .pinnedBy(pinnedBy)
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
        isInRoom,
        seq,
        rev,
        senderId,
        receiverId,
        clientId,
        content,
        contentType,
        replyToId,
        forwardedFrom,
        attachments,
        mentions,
        reactions,
        myReactions,
        pinnedAt,
        pinnedBy,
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
    private boolean isInRoom;
    private long seq;
    private long rev;
    private @Nullable UserId senderId;
    private @Nullable UserId receiverId;
    private @Nullable String clientId;
    private @Nullable String content;
    private ContentType contentType = ContentType.TEXT;
    private @Nullable MessageId replyToId;
    private @Nullable Origin forwardedFrom;
    private List<Attachment> attachments = List.of();
    private List<UserId> mentions = List.of();
    private List<Reaction> reactions = List.of();
    private List<String> myReactions = List.of();
    private @Nullable Instant pinnedAt;
    private @Nullable UserId pinnedBy;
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

    public Builder isInRoom(boolean value) {
      isInRoom = value;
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

    public Builder contentType(ContentType value) {
      contentType = value;
      return this;
    }

    public Builder replyToId(@Nullable MessageId value) {
      replyToId = value;
      return this;
    }

    public Builder forwardedFrom(@Nullable Origin value) {
      forwardedFrom = value;
      return this;
    }

    public Builder attachments(List<Attachment> value) {
      attachments = value;
      return this;
    }

    public Builder mentions(List<UserId> value) {
      mentions = value;
      return this;
    }

    public Builder reactions(List<Reaction> value) {
      reactions = value;
      return this;
    }

    public Builder myReactions(List<String> value) {
      myReactions = value;
      return this;
    }

    public Builder pinnedAt(@Nullable Instant value) {
      pinnedAt = value;
      return this;
    }

    public Builder pinnedBy(@Nullable UserId value) {
      pinnedBy = value;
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
