package chat.parlor.domain.admin;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One act of administration. It names users by id alone, so that it can outlive them. Immutable.
 */
public final class AuditEntry {
  private final long number;
  private final Instant createdAt;
  private final @Nullable UserId actorId;
  private final AuditAction action;
  private final @Nullable UserId userId;
  private final @Nullable ConversationId roomId;
  private final @Nullable String detail;

  private AuditEntry(Builder from) {
    number = from.number;
    createdAt = Objects.requireNonNull(from.createdAt, "createdAt");
    actorId = from.actorId;
    action = Objects.requireNonNull(from.action, "action");
    userId = from.userId;
    roomId = from.roomId;
    detail = from.detail;
  }

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Its identity, an integer below 2^53. Later entries have higher ones. */
  public long number() {
    return number;
  }

  /** When it was done. The entry is stored in the same commit as the act. */
  public Instant createdAt() {
    return createdAt;
  }

  /** The user who did it. Empty if the host did. */
  public Optional<UserId> actorId() {
    return Optional.ofNullable(actorId);
  }

  /** What was done, which decides whether it names a user or a room. */
  public AuditAction action() {
    return action;
  }

  /** The user to whom it was done. Empty for an act on a room. */
  public Optional<UserId> userId() {
    return Optional.ofNullable(userId);
  }

  /** The room to which it was done. Empty for an act on a user. */
  public Optional<ConversationId> roomId() {
    return Optional.ofNullable(roomId);
  }

  /** The reason that was given, or the name of the role. Empty if the action has neither. */
  public Optional<String> detail() {
    return Optional.ofNullable(detail);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AuditEntry that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "AuditEntry[number=" + number + ", action=" + action + "]";
  }

  private List<?> fields() {
    return Arrays.asList(number, createdAt, actorId, action, userId, roomId, detail);
  }

  /** Collects the fields of an {@link AuditEntry}. It checks no rule, and is not thread-safe. */
  public static final class Builder {
    private long number;
    private @Nullable Instant createdAt;
    private @Nullable UserId actorId;
    private @Nullable AuditAction action;
    private @Nullable UserId userId;
    private @Nullable ConversationId roomId;
    private @Nullable String detail;

    private Builder() {}

    /** Sets {@link AuditEntry#number()}, which is otherwise 0. */
    public Builder number(long value) {
      number = value;
      return this;
    }

    /** Sets {@link AuditEntry#createdAt()}, which is required. */
    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    /** Sets {@link AuditEntry#actorId()}. Null, the default, is none. */
    public Builder actorId(@Nullable UserId value) {
      actorId = value;
      return this;
    }

    /** Sets {@link AuditEntry#action()}, which is required. */
    public Builder action(AuditAction value) {
      action = value;
      return this;
    }

    /** Sets {@link AuditEntry#userId()}. Null, the default, is none. */
    public Builder userId(@Nullable UserId value) {
      userId = value;
      return this;
    }

    /** Sets {@link AuditEntry#roomId()}. Null, the default, is none. */
    public Builder roomId(@Nullable ConversationId value) {
      roomId = value;
      return this;
    }

    /** Sets {@link AuditEntry#detail()}. Null, the default, is none. */
    public Builder detail(@Nullable String value) {
      detail = value;
      return this;
    }

    /**
     * Makes an immutable {@link AuditEntry} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public AuditEntry build() {
      return new AuditEntry(this);
    }
  }
}
