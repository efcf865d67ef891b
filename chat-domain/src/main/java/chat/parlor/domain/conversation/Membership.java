package chat.parlor.domain.conversation;

import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A user's place in a conversation. It outlives leaving, and is taken up again on rejoining. */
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

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  public ConversationId conversationId() {
    return conversationId;
  }

  public UserId userId() {
    return userId;
  }

  /** A second, integer identity below 2^53, for interfaces that cannot carry a UUID. */
  public long number() {
    return number;
  }

  public Role role() {
    return role;
  }

  public Instant joinedAt() {
    return joinedAt;
  }

  /** The conversation's newest {@code seq} at joining. Nothing up to it is ever unread. */
  public long joinedSeq() {
    return joinedSeq;
  }

  public Optional<Instant> leftAt() {
    return Optional.ofNullable(leftAt);
  }

  /** The read marker. It only moves forward, and sending does not move it. */
  public long readSeq() {
    return readSeq;
  }

  /** The delivery marker. It is never behind the read marker. */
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

  /** Starts a changed copy. */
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

  /** Collects the fields of a {@link Membership}. Each setter is named for its accessor. */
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

    public Builder conversationId(ConversationId value) {
      conversationId = value;
      return this;
    }

    public Builder userId(UserId value) {
      userId = value;
      return this;
    }

    public Builder number(long value) {
      number = value;
      return this;
    }

    public Builder role(Role value) {
      role = value;
      return this;
    }

    public Builder joinedAt(Instant value) {
      joinedAt = value;
      return this;
    }

    public Builder joinedSeq(long value) {
      joinedSeq = value;
      return this;
    }

    public Builder leftAt(@Nullable Instant value) {
      leftAt = value;
      return this;
    }

    public Builder readSeq(long value) {
      readSeq = value;
      return this;
    }

    public Builder deliveredSeq(long value) {
      deliveredSeq = value;
      return this;
    }

    public Builder rev(long value) {
      rev = value;
      return this;
    }

    public Membership build() {
      return new Membership(this);
    }
  }
}
