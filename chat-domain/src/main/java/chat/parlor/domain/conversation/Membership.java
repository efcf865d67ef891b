package chat.parlor.domain.conversation;

import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A user's place in a conversation. It outlives leaving, and is taken up again on rejoining.
 * Immutable.
 */
public final class Membership {
  private final ConversationId conversationId;
  private final UserId userId;
  private final long number;
  private final Role role;
  private final Instant joinedAt;
  private final long joinedSeq;
  private final @Nullable Instant leftAt;
  private final long readSeq;
  private final long deliveredSeq;
  private final long rev;

  private Membership(Builder from) {
    conversationId = Objects.requireNonNull(from.conversationId, "conversationId");
    userId = Objects.requireNonNull(from.userId, "userId");
    number = from.number;
    role = Objects.requireNonNull(from.role, "role");
    joinedAt = Objects.requireNonNull(from.joinedAt, "joinedAt");
    joinedSeq = from.joinedSeq;
    leftAt = from.leftAt;
    readSeq = from.readSeq;
    deliveredSeq = from.deliveredSeq;
    rev = from.rev;
  }

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** The conversation, in which the user has no other membership. */
  public ConversationId conversationId() {
    return conversationId;
  }

  /** The user who is, or was, the member. */
  public UserId userId() {
    return userId;
  }

  /**
   * Its identity, an integer below 2^53. It is kept on rejoining, and so gives the order in which
   * members first joined.
   */
  public long number() {
    return number;
  }

  /** The member's rank now, or the one that they had when they left. */
  public Role role() {
    return role;
  }

  /** When the user last joined. */
  public Instant joinedAt() {
    return joinedAt;
  }

  /** The conversation's newest {@code seq} at joining. Nothing up to it is ever unread. */
  public long joinedSeq() {
    return joinedSeq;
  }

  /** When the user left or was removed. Empty while they are a member. */
  public Optional<Instant> leftAt() {
    return Optional.ofNullable(leftAt);
  }

  /**
   * The read marker: the {@code seq} up to which the member has read, or 0. It only moves forward,
   * and sending does not move it.
   */
  public long readSeq() {
    return readSeq;
  }

  /**
   * The delivery marker: the {@code seq} up to which messages have reached one of the member's
   * devices, or 0. It is never behind the read marker.
   */
  public long deliveredSeq() {
    return deliveredSeq;
  }

  /** The conversation's {@code rev} when this last changed. Markers take none. */
  public long rev() {
    return rev;
  }

  /** Whether the user is a member now. */
  public boolean isActive() {
    return leftAt == null;
  }

  /** Starts a copy with these fields. Changing it stores nothing. */
  public Builder toBuilder() {
    return builder()
        .conversationId(conversationId)
        .userId(userId)
        .number(number)
        .role(role)
        .joinedAt(joinedAt)
        .joinedSeq(joinedSeq)
        .leftAt(leftAt)
        .readSeq(readSeq)
        .deliveredSeq(deliveredSeq)
        .rev(rev);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Membership that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Membership[conversationId="
        + conversationId
        + ", userId="
        + userId
        + ", role="
        + role
        + ", leftAt="
        + leftAt
        + "]";
  }

  private List<?> fields() {
    return Arrays.asList(
        conversationId,
        userId,
        number,
        role,
        joinedAt,
        joinedSeq,
        leftAt,
        readSeq,
        deliveredSeq,
        rev);
  }

  /** Collects the fields of a {@link Membership}. It checks no rule, and is not thread-safe. */
  public static final class Builder {
    private @Nullable ConversationId conversationId;
    private @Nullable UserId userId;
    private long number;
    private @Nullable Role role;
    private @Nullable Instant joinedAt;
    private long joinedSeq;
    private @Nullable Instant leftAt;
    private long readSeq;
    private long deliveredSeq;
    private long rev;

    private Builder() {}

    /** Sets {@link Membership#conversationId()}, which is required. */
    public Builder conversationId(ConversationId value) {
      conversationId = value;
      return this;
    }

    /** Sets {@link Membership#userId()}, which is required. */
    public Builder userId(UserId value) {
      userId = value;
      return this;
    }

    /** Sets {@link Membership#number()}, which is otherwise 0. */
    public Builder number(long value) {
      number = value;
      return this;
    }

    /** Sets {@link Membership#role()}, which is required. */
    public Builder role(Role value) {
      role = value;
      return this;
    }

    /** Sets {@link Membership#joinedAt()}, which is required. */
    public Builder joinedAt(Instant value) {
      joinedAt = value;
      return this;
    }

    /** Sets {@link Membership#joinedSeq()}, which is otherwise 0. */
    public Builder joinedSeq(long value) {
      joinedSeq = value;
      return this;
    }

    /** Sets {@link Membership#leftAt()}. Null, the default, is none. */
    public Builder leftAt(@Nullable Instant value) {
      leftAt = value;
      return this;
    }

    /** Sets {@link Membership#readSeq()}, which is otherwise 0. */
    public Builder readSeq(long value) {
      readSeq = value;
      return this;
    }

    /** Sets {@link Membership#deliveredSeq()}, which is otherwise 0. */
    public Builder deliveredSeq(long value) {
      deliveredSeq = value;
      return this;
    }

    /** Sets {@link Membership#rev()}, which is otherwise 0. */
    public Builder rev(long value) {
      rev = value;
      return this;
    }

    /**
     * Makes an immutable {@link Membership} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public Membership build() {
      return new Membership(this);
    }
  }
}
