package chat.parlor.domain.room;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One user's invitation to a room. Immutable. */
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

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Its identity, by which it is answered or revoked. It lets nobody but the invitee in. */
  public InvitationId id() {
    return id;
  }

  /**
   * A second identity, for interfaces that cannot carry a UUID: an integer below 2^53, which never
   * changes.
   */
  public long number() {
    return number;
  }

  /** The room or channel that accepting it joins. */
  public ConversationId roomId() {
    return roomId;
  }

  /** The owner or admin who sent it. */
  public UserId inviterId() {
    return inviterId;
  }

  /** The one user who may accept or decline it. */
  public UserId inviteeId() {
    return inviteeId;
  }

  /** A few words from the inviter, of at most 1,000 characters. Empty if they gave none. */
  public Optional<String> message() {
    return Optional.ofNullable(message);
  }

  /** What became of it. It stays {@code PENDING} after it has expired: see {@link #isOpenAt}. */
  public InvitationStatus status() {
    return status;
  }

  /** When it was sent, which is its place in the invitee's notifications. */
  public Instant createdAt() {
    return createdAt;
  }

  /** The first moment at which it cannot be answered, 7 days after it was sent. */
  public Instant expiresAt() {
    return expiresAt;
  }

  /** Whether it is pending, and has not expired at this time. */
  public boolean isOpenAt(Instant now) {
    return status == InvitationStatus.PENDING && now.isBefore(expiresAt);
  }

  /** Starts a copy with these fields. Changing it stores nothing. */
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

  /** Collects the fields of an {@link Invitation}. It checks no rule, and is not thread-safe. */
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

    /** Sets {@link Invitation#id()}, which is required. */
    public Builder id(InvitationId value) {
      id = value;
      return this;
    }

    /** Sets {@link Invitation#number()}, which is otherwise 0. */
    public Builder number(long value) {
      number = value;
      return this;
    }

    /** Sets {@link Invitation#roomId()}, which is required. */
    public Builder roomId(ConversationId value) {
      roomId = value;
      return this;
    }

    /** Sets {@link Invitation#inviterId()}, which is required. */
    public Builder inviterId(UserId value) {
      inviterId = value;
      return this;
    }

    /** Sets {@link Invitation#inviteeId()}, which is required. */
    public Builder inviteeId(UserId value) {
      inviteeId = value;
      return this;
    }

    /** Sets {@link Invitation#message()}. Null, the default, is none. */
    public Builder message(@Nullable String value) {
      message = value;
      return this;
    }

    /** Sets {@link Invitation#status()}, which is required. */
    public Builder status(InvitationStatus value) {
      status = value;
      return this;
    }

    /** Sets {@link Invitation#createdAt()}, which is required. */
    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    /** Sets {@link Invitation#expiresAt()}, which is required. */
    public Builder expiresAt(Instant value) {
      expiresAt = value;
      return this;
    }

    /**
     * Makes an immutable {@link Invitation} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public Invitation build() {
      return new Invitation(this);
    }
  }
}
