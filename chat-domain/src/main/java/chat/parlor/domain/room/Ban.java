package chat.parlor.domain.room;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps one user out of one room, by every way in. */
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

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  /** A second, integer identity below 2^53, for interfaces that cannot carry a UUID. */
  public long number() {
    return number;
  }

  public ConversationId roomId() {
    return roomId;
  }

  public UserId userId() {
    return userId;
  }

  public UserId bannedBy() {
    return bannedBy;
  }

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

  /** Collects the fields of a {@link Ban}. Each setter is named for its accessor. */
  public static final class Builder {
    private long number;
    private @Nullable ConversationId roomId;
    private @Nullable UserId userId;
    private @Nullable UserId bannedBy;
    private @Nullable Instant createdAt;

    private Builder() {}

    public Builder number(long value) {
      number = value;
      return this;
    }

    public Builder roomId(ConversationId value) {
      roomId = value;
      return this;
    }

    public Builder userId(UserId value) {
      userId = value;
      return this;
    }

    public Builder bannedBy(UserId value) {
      bannedBy = value;
      return this;
    }

    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    public Ban build() {
      return new Ban(this);
    }
  }
}
