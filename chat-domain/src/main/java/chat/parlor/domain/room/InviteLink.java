package chat.parlor.domain.room;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A way into a room for whoever holds its token. */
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

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  public InviteLinkId id() {
    return id;
  }

  /** A second, integer identity below 2^53, for interfaces that cannot carry a UUID. */
  public long number() {
    return number;
  }

  public ConversationId roomId() {
    return roomId;
  }

  /** The secret to hand out. It is safe in a URL. */
  public String token() {
    return token;
  }

  public UserId createdBy() {
    return createdBy;
  }

  public Instant createdAt() {
    return createdAt;
  }

  public Optional<Instant> expiresAt() {
    return Optional.ofNullable(expiresAt);
  }

  public Optional<Integer> maxUses() {
    return Optional.ofNullable(maxUses);
  }

  /** How many times it has let someone in. */
  public int uses() {
    return uses;
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return builder()
        .id(id)
        .number(number)
        .roomId(roomId)
        .token(token)
        .createdBy(createdBy)
        .createdAt(createdAt)
        .expiresAt(expiresAt)
        .maxUses(maxUses)
        .uses(uses);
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

  /** Collects the fields of a {@link InviteLink}. Each setter is named for its accessor. */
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

    public Builder id(InviteLinkId value) {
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

    public Builder token(String value) {
      token = value;
      return this;
    }

    public Builder createdBy(UserId value) {
      createdBy = value;
      return this;
    }

    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    public Builder expiresAt(@Nullable Instant value) {
      expiresAt = value;
      return this;
    }

    public Builder maxUses(@Nullable Integer value) {
      maxUses = value;
      return this;
    }

    public Builder uses(int value) {
      uses = value;
      return this;
    }

    public InviteLink build() {
      return new InviteLink(this);
    }
  }
}
