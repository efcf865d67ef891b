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

/**
 * A message, as of its {@link #rev()}. Nothing in it depends on who is looking, but {@link
 * #myReactions()}. Immutable. Its {@code toString} shows its text, so keep it out of logs.
 */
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

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Its identity among the messages of all conversations. */
  public MessageId id() {
    return id;
  }

  /** A second, integer identity below 2^53. It rises with {@link #seq()}. */
  public long number() {
    return number;
  }

  /** The conversation that it was sent to, which it never leaves. */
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

  /** The user who sent it. In a forward that is whoever forwarded it. */
  public UserId senderId() {
    return senderId;
  }

  /** The other side of a direct conversation. Empty in any other kind. */
  public Optional<UserId> receiverId() {
    return Optional.ofNullable(receiverId);
  }

  /** The sender's key for retrying. Empty if they gave none. */
  public Optional<String> clientId() {
    return Optional.ofNullable(clientId);
  }

  /**
   * Its text, exactly as sent or last edited, or as the host's hook rewrote it. It is the empty
   * string once the message is deleted.
   */
  public String content() {
    return content;
  }

  /** How its sender wants it shown. An edit does not change this. */
  public ContentType contentType() {
    return contentType;
  }

  /**
   * The message of the same conversation that this answers, which may be deleted. Empty unless this
   * is a reply.
   */
  public Optional<MessageId> replyToId() {
    return Optional.ofNullable(replyToId);
  }

  /**
   * Where a forward came from. Empty if the forward does not name its author, and once it is
   * edited, given more files or deleted.
   */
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

  /**
   * Each emoji on it with its count, in the order in which they were first used. There are at most
   * 100.
   */
  public List<Reaction> reactions() {
    return reactions;
  }

  /** The emoji that the acting user has reacted with. Always empty in an event. */
  public List<String> myReactions() {
    return myReactions;
  }

  /**
   * When it was pinned. Each pin of a conversation is later than those that are there. Empty unless
   * it is pinned now.
   */
  public Optional<Instant> pinnedAt() {
    return Optional.ofNullable(pinnedAt);
  }

  /** The member who pinned it. Empty unless it is pinned now. */
  public Optional<UserId> pinnedBy() {
    return Optional.ofNullable(pinnedBy);
  }

  /**
   * When it was stored, to the microsecond. It rises strictly with {@link #seq()}, even if the
   * clock steps back.
   */
  public Instant createdAt() {
    return createdAt;
  }

  /** When its text was last replaced. Empty if it never was. */
  public Optional<Instant> editedAt() {
    return Optional.ofNullable(editedAt);
  }

  /** When it was deleted for everyone. Empty if it was not. */
  public Optional<Instant> deletedAt() {
    return Optional.ofNullable(deletedAt);
  }

  /**
   * When the receiver's delivery marker reached this direct message. Empty until then, and in other
   * kinds of conversation.
   */
  public Optional<Instant> deliveredAt() {
    return Optional.ofNullable(deliveredAt);
  }

  /**
   * When the receiver's read marker reached this direct message. Empty until then, and in other
   * kinds of conversation.
   */
  public Optional<Instant> readAt() {
    return Optional.ofNullable(readAt);
  }

  /**
   * Whether its text, files and reactions were erased. It keeps its place in the history and in its
   * thread.
   */
  public boolean isDeleted() {
    return deletedAt != null;
  }

  /** Whether it is among its conversation's pins now, for all members. */
  public boolean isPinned() {
    return pinnedAt != null;
  }

  /** Starts a copy with these fields. Changing it stores nothing. */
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

  /** Collects the fields of a {@link Message}. It checks no rule, and is not thread-safe. */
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

    /** Sets {@link Message#id()}, which is required. */
    public Builder id(MessageId value) {
      id = value;
      return this;
    }

    /** Sets {@link Message#number()}, which is otherwise 0. */
    public Builder number(long value) {
      number = value;
      return this;
    }

    /** Sets {@link Message#conversationId()}, which is required. */
    public Builder conversationId(ConversationId value) {
      conversationId = value;
      return this;
    }

    /** Sets {@link Message#isInRoom()}, which is otherwise false. */
    public Builder isInRoom(boolean value) {
      isInRoom = value;
      return this;
    }

    /** Sets {@link Message#seq()}, which is otherwise 0. */
    public Builder seq(long value) {
      seq = value;
      return this;
    }

    /** Sets {@link Message#rev()}, which is otherwise 0. */
    public Builder rev(long value) {
      rev = value;
      return this;
    }

    /** Sets {@link Message#senderId()}, which is required. */
    public Builder senderId(UserId value) {
      senderId = value;
      return this;
    }

    /** Sets {@link Message#receiverId()}. Null, the default, is none. */
    public Builder receiverId(@Nullable UserId value) {
      receiverId = value;
      return this;
    }

    /** Sets {@link Message#clientId()}. Null, the default, is none. */
    public Builder clientId(@Nullable String value) {
      clientId = value;
      return this;
    }

    /** Sets {@link Message#content()}, which is required. */
    public Builder content(String value) {
      content = value;
      return this;
    }

    /** Sets {@link Message#contentType()}, which is otherwise {@code TEXT}. */
    public Builder contentType(ContentType value) {
      contentType = value;
      return this;
    }

    /** Sets {@link Message#replyToId()}. Null, the default, is none. */
    public Builder replyToId(@Nullable MessageId value) {
      replyToId = value;
      return this;
    }

    /** Sets {@link Message#forwardedFrom()}. Null, the default, is none. */
    public Builder forwardedFrom(@Nullable Origin value) {
      forwardedFrom = value;
      return this;
    }

    /** Sets {@link Message#attachments()}, which is otherwise empty. */
    public Builder attachments(List<Attachment> value) {
      attachments = value;
      return this;
    }

    /** Sets {@link Message#mentions()}, which is otherwise empty. */
    public Builder mentions(List<UserId> value) {
      mentions = value;
      return this;
    }

    /** Sets {@link Message#reactions()}, which is otherwise empty. */
    public Builder reactions(List<Reaction> value) {
      reactions = value;
      return this;
    }

    /** Sets {@link Message#myReactions()}, which is otherwise empty. */
    public Builder myReactions(List<String> value) {
      myReactions = value;
      return this;
    }

    /** Sets {@link Message#pinnedAt()}. Null, the default, is none. */
    public Builder pinnedAt(@Nullable Instant value) {
      pinnedAt = value;
      return this;
    }

    /** Sets {@link Message#pinnedBy()}. Null, the default, is none. */
    public Builder pinnedBy(@Nullable UserId value) {
      pinnedBy = value;
      return this;
    }

    /** Sets {@link Message#createdAt()}, which is required. */
    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    /** Sets {@link Message#editedAt()}. Null, the default, is none. */
    public Builder editedAt(@Nullable Instant value) {
      editedAt = value;
      return this;
    }

    /** Sets {@link Message#deletedAt()}. Null, the default, is none. */
    public Builder deletedAt(@Nullable Instant value) {
      deletedAt = value;
      return this;
    }

    /** Sets {@link Message#deliveredAt()}. Null, the default, is none. */
    public Builder deliveredAt(@Nullable Instant value) {
      deliveredAt = value;
      return this;
    }

    /** Sets {@link Message#readAt()}. Null, the default, is none. */
    public Builder readAt(@Nullable Instant value) {
      readAt = value;
      return this;
    }

    /**
     * Makes an immutable {@link Message} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public Message build() {
      return new Message(this);
    }
  }
}
