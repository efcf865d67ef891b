package chat.parlor.domain.room;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A way into a room for whoever holds its token. Immutable. Its {@code toString} leaves the token
 * out.
 */
public final class InviteLink {
  private final InviteLinkId id;
  private final long number;
  private final ConversationId roomId;
  private final String token;
  private final UserId createdBy;
  private final Instant createdAt;
  private final @Nullable Instant expiresAt;
  private final @Nullable Integer maxUses;
  private final int uses;

  private InviteLink(Builder from) {
    id = Objects.requireNonNull(from.id, "id");
    number = from.number;
    roomId = Objects.requireNonNull(from.roomId, "roomId");
    token = Objects.requireNonNull(from.token, "token");
    createdBy = Objects.requireNonNull(from.createdBy, "createdBy");
    createdAt = Objects.requireNonNull(from.createdAt, "createdAt");
    expiresAt = from.expiresAt;
    maxUses = from.maxUses;
    uses = from.uses;
  }

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Its identity, by which it is revoked. */
  public InviteLinkId id() {
    return id;
  }

  /**
   * A second identity, for interfaces that cannot carry a UUID: an integer below 2^53, which never
   * changes.
   */
  public long number() {
    return number;
  }

  /** The room or channel that its token joins. */
  public ConversationId roomId() {
    return roomId;
  }

  /** The secret to hand out. It is safe in a URL. */
  public String token() {
    return token;
  }

  /** The owner or admin who made it. It is revoked when they leave or become a plain member. */
  public UserId createdBy() {
    return createdBy;
  }

  /** When it was made, and began to work. */
  public Instant createdAt() {
    return createdAt;
  }

  /** The first moment at which it no longer works. Empty if it does not expire. */
  public Optional<Instant> expiresAt() {
    return Optional.ofNullable(expiresAt);
  }

  /** How many times it may let someone in. Empty if there is no limit. */
  public Optional<Integer> maxUses() {
    return Optional.ofNullable(maxUses);
  }

  /** How many times it has let someone in. */
  public int uses() {
    return uses;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InviteLink that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "InviteLink[id=" + id + ", roomId=" + roomId + ", uses=" + uses + "]";
  }

  private List<?> fields() {
    return Arrays.asList(id, number, roomId, token, createdBy, createdAt, expiresAt, maxUses, uses);
  }

  /** Collects the fields of an {@link InviteLink}. It checks no rule, and is not thread-safe. */
  public static final class Builder {
    private @Nullable InviteLinkId id;
    private long number;
    private @Nullable ConversationId roomId;
    private @Nullable String token;
    private @Nullable UserId createdBy;
    private @Nullable Instant createdAt;
    private @Nullable Instant expiresAt;
    private @Nullable Integer maxUses;
    private int uses;

    private Builder() {}

    /** Sets {@link InviteLink#id()}, which is required. */
    public Builder id(InviteLinkId value) {
      id = value;
      return this;
    }

    /** Sets {@link InviteLink#number()}, which is otherwise 0. */
    public Builder number(long value) {
      number = value;
      return this;
    }

    /** Sets {@link InviteLink#roomId()}, which is required. */
    public Builder roomId(ConversationId value) {
      roomId = value;
      return this;
    }

    /** Sets {@link InviteLink#token()}, which is required. */
    public Builder token(String value) {
      token = value;
      return this;
    }

    /** Sets {@link InviteLink#createdBy()}, which is required. */
    public Builder createdBy(UserId value) {
      createdBy = value;
      return this;
    }

    /** Sets {@link InviteLink#createdAt()}, which is required. */
    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    /** Sets {@link InviteLink#expiresAt()}. Null, the default, is none. */
    public Builder expiresAt(@Nullable Instant value) {
      expiresAt = value;
      return this;
    }

    /** Sets {@link InviteLink#maxUses()}. Null, the default, is none. */
    public Builder maxUses(@Nullable Integer value) {
      maxUses = value;
      return this;
    }

    /** Sets {@link InviteLink#uses()}, which is otherwise 0. */
    public Builder uses(int value) {
      uses = value;
      return this;
    }

    /**
     * Makes an immutable {@link InviteLink} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public InviteLink build() {
      return new InviteLink(this);
    }
  }
}
