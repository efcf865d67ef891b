package chat.parlor.domain.room;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One user's invitation to a room. */
public final class Invitation {
  private final InvitationId id;
  private final long number;
  private final ConversationId roomId;
  private final UserId inviterId;
  private final UserId inviteeId;
  private final @Nullable String message;
  private final InvitationStatus status;
  private final Instant createdAt;
  private final Instant expiresAt;

  private Invitation(Builder from) {
    id = Objects.requireNonNull(from.id, "id");
    number = from.number;
    roomId = Objects.requireNonNull(from.roomId, "roomId");
    inviterId = Objects.requireNonNull(from.inviterId, "inviterId");
    inviteeId = Objects.requireNonNull(from.inviteeId, "inviteeId");
    message = from.message;
    status = Objects.requireNonNull(from.status, "status");
    createdAt = Objects.requireNonNull(from.createdAt, "createdAt");
    expiresAt = Objects.requireNonNull(from.expiresAt, "expiresAt");
  }

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  public InvitationId id() {
    return id;
  }

  /** A second, integer identity below 2^53, for interfaces that cannot carry a UUID. */
  public long number() {
    return number;
  }

  public ConversationId roomId() {
    return roomId;
  }

  public UserId inviterId() {
    return inviterId;
  }

  public UserId inviteeId() {
    return inviteeId;
  }

  /** A few words from the inviter. */
  public Optional<String> message() {
    return Optional.ofNullable(message);
  }

  /** It stays {@code PENDING} after it has expired: see {@link #isOpenAt}. */
  public InvitationStatus status() {
    return status;
  }

  public Instant createdAt() {
    return createdAt;
  }

  public Instant expiresAt() {
    return expiresAt;
  }

  /** Whether it can be accepted at this time. */
  public boolean isOpenAt(Instant now) {
    return status == InvitationStatus.PENDING && now.isBefore(expiresAt);
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return builder()
        .id(id)
        .number(number)
        .roomId(roomId)
        .inviterId(inviterId)
        .inviteeId(inviteeId)
        .message(message)
        .status(status)
        .createdAt(createdAt)
        .expiresAt(expiresAt);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Invitation that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Invitation[id="
        + id
        + ", roomId="
        + roomId
        + ", inviteeId="
        + inviteeId
        + ", status="
        + status
        + "]";
  }

  private List<?> fields() {
    return Arrays.asList(
        id, number, roomId, inviterId, inviteeId, message, status, createdAt, expiresAt);
  }

  /** Collects the fields of a {@link Invitation}. Each setter is named for its accessor. */
  public static final class Builder {
    private @Nullable InvitationId id;
    private long number;
    private @Nullable ConversationId roomId;
    private @Nullable UserId inviterId;
    private @Nullable UserId inviteeId;
    private @Nullable String message;
    private @Nullable InvitationStatus status;
    private @Nullable Instant createdAt;
    private @Nullable Instant expiresAt;

    private Builder() {}

    public Builder id(InvitationId value) {
      id = value;
      return this;
    }

    public Builder number(long value) {
      number = value;
      return this;
    }

    public Builder roomId(ConversationId value) {
      roomId = value;
      return this;
    }

    public Builder inviterId(UserId value) {
      inviterId = value;
      return this;
    }

    public Builder inviteeId(UserId value) {
      inviteeId = value;
      return this;
    }

    public Builder message(@Nullable String value) {
      message = value;
      return this;
    }

    public Builder status(InvitationStatus value) {
      status = value;
      return this;
    }

    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    public Builder expiresAt(Instant value) {
      expiresAt = value;
      return this;
    }

    public Invitation build() {
      return new Invitation(this);
    }
  }
}
