package chat.parlor.domain.room;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps one user out of one room, by every way in. Immutable. */
public final class Ban {
  private final long number;
  private final ConversationId roomId;
  private final UserId userId;
  private final UserId bannedBy;
  private final Instant createdAt;

  private Ban(Builder from) {
    number = from.number;
    roomId = Objects.requireNonNull(from.roomId, "roomId");
    userId = Objects.requireNonNull(from.userId, "userId");
    bannedBy = Objects.requireNonNull(from.bannedBy, "bannedBy");
    createdAt = Objects.requireNonNull(from.createdAt, "createdAt");
  }

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Its identity, an integer below 2^53. Later bans have higher ones. */
  public long number() {
    return number;
  }

  /** The room that is closed to the user. */
  public ConversationId roomId() {
    return roomId;
  }

  /** The user who is kept out, who need never have been a member. */
  public UserId userId() {
    return userId;
  }

  /** The owner or admin who made it. It outlasts their role. */
  public UserId bannedBy() {
    return bannedBy;
  }

  /** When it was made. It lasts until it is lifted. */
  public Instant createdAt() {
    return createdAt;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ban that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Ban[roomId=" + roomId + ", userId=" + userId + "]";
  }

  private List<?> fields() {
    return Arrays.asList(number, roomId, userId, bannedBy, createdAt);
  }

  /** Collects the fields of a {@link Ban}. It checks no rule, and is not thread-safe. */
  public static final class Builder {
    private long number;
    private @Nullable ConversationId roomId;
    private @Nullable UserId userId;
    private @Nullable UserId bannedBy;
    private @Nullable Instant createdAt;

    private Builder() {}

    /** Sets {@link Ban#number()}, which is otherwise 0. */
    public Builder number(long value) {
      number = value;
      return this;
    }

    /** Sets {@link Ban#roomId()}, which is required. */
    public Builder roomId(ConversationId value) {
      roomId = value;
      return this;
    }

    /** Sets {@link Ban#userId()}, which is required. */
    public Builder userId(UserId value) {
      userId = value;
      return this;
    }

    /** Sets {@link Ban#bannedBy()}, which is required. */
    public Builder bannedBy(UserId value) {
      bannedBy = value;
      return this;
    }

    /** Sets {@link Ban#createdAt()}, which is required. */
    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    /**
     * Makes an immutable {@link Ban} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public Ban build() {
      return new Ban(this);
    }
  }
}
