package chat.parlor.domain.admin;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One act of administration. It names users by id alone, so that it can outlive them. */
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

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  /** A second, integer identity below 2^53, for interfaces that cannot carry a UUID. */
  public long number() {
    return number;
  }

  public Instant createdAt() {
    return createdAt;
  }

  /** Empty if the host did it. */
  public Optional<UserId> actorId() {
    return Optional.ofNullable(actorId);
  }

  public AuditAction action() {
    return action;
  }

  /** The user to whom it was done. */
  public Optional<UserId> userId() {
    return Optional.ofNullable(userId);
  }

  /** The room to which it was done. */
  public Optional<ConversationId> roomId() {
    return Optional.ofNullable(roomId);
  }

  /** The reason that was given, or the new role. */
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

  /** Collects the fields of a {@link AuditEntry}. Each setter is named for its accessor. */
  public static final class Builder {
    private long number;
    private @Nullable Instant createdAt;
    private @Nullable UserId actorId;
    private @Nullable AuditAction action;
    private @Nullable UserId userId;
    private @Nullable ConversationId roomId;
    private @Nullable String detail;

    private Builder() {}

    public Builder number(long value) {
      number = value;
      return this;
    }

    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    public Builder actorId(@Nullable UserId value) {
      actorId = value;
      return this;
    }

    public Builder action(AuditAction value) {
      action = value;
      return this;
    }

    public Builder userId(@Nullable UserId value) {
      userId = value;
      return this;
    }

    public Builder roomId(@Nullable ConversationId value) {
      roomId = value;
      return this;
    }

    public Builder detail(@Nullable String value) {
      detail = value;
      return this;
    }

    public AuditEntry build() {
      return new AuditEntry(this);
    }
  }
}
