package chat.parlor.domain.conversation;

import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What all members of a conversation share. */
public final class Conversation {
  private final ConversationId id;
  private final long number;
  private final ConversationKind kind;
  private final @Nullable String name;
  private final @Nullable String description;
  private final @Nullable String handle;
  private final @Nullable String avatarUrl;
  private final boolean isPublic;
  private final @Nullable Integer maxMembers;
  private final SiteRole joinRole;
  private final UserId createdBy;
  private final @Nullable UserId openedWith;
  private final Instant createdAt;
  private final Instant updatedAt;
  private final long rev;
  private final long lastSeq;
  private final @Nullable Instant lastMessageAt;
  private final int memberCount;

  private Conversation(Builder from) {
    id = Objects.requireNonNull(from.id, "id");
    number = from.number;
    kind = Objects.requireNonNull(from.kind, "kind");
    name = from.name;
    description = from.description;
    handle = from.handle;
    avatarUrl = from.avatarUrl;
    isPublic = from.isPublic;
    maxMembers = from.maxMembers;
    joinRole = Objects.requireNonNull(from.joinRole, "joinRole");
    createdBy = Objects.requireNonNull(from.createdBy, "createdBy");
    openedWith = from.openedWith;
    createdAt = Objects.requireNonNull(from.createdAt, "createdAt");
    updatedAt = Objects.requireNonNull(from.updatedAt, "updatedAt");
    rev = from.rev;
    lastSeq = from.lastSeq;
    lastMessageAt = from.lastMessageAt;
    memberCount = from.memberCount;
  }

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  public ConversationId id() {
    return id;
  }

  /** A second, integer identity below 2^53, for interfaces that cannot carry a UUID. */
  public long number() {
    return number;
  }

  public ConversationKind kind() {
    return kind;
  }

  /** Present for a room or a channel. */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  public Optional<String> description() {
    return Optional.ofNullable(description);
  }

  /** A short name that no other room has, ignoring case. */
  public Optional<String> handle() {
    return Optional.ofNullable(handle);
  }

  public Optional<String> avatarUrl() {
    return Optional.ofNullable(avatarUrl);
  }

  /** Whether anyone may look it up and join it. */
  public boolean isPublic() {
    return isPublic;
  }

  /** The most members that it may have at once. */
  public Optional<Integer> maxMembers() {
    return Optional.ofNullable(maxMembers);
  }

  /** The least site role that may join uninvited. */
  public SiteRole joinRole() {
    return joinRole;
  }

  public UserId createdBy() {
    return createdBy;
  }

  /** In a direct conversation, the user whom its creator opened it with. */
  public Optional<UserId> openedWith() {
    return Optional.ofNullable(openedWith);
  }

  public Instant createdAt() {
    return createdAt;
  }

  /** When its settings last changed. Messages do not move this. */
  public Instant updatedAt() {
    return updatedAt;
  }

  /**
   * How many changes it has had. Each change to a message, a membership, its settings or one
   * member's own view takes the next.
   */
  public long rev() {
    return rev;
  }

  /** The {@code seq} of its newest message, or 0. */
  public long lastSeq() {
    return lastSeq;
  }

  public Optional<Instant> lastMessageAt() {
    return Optional.ofNullable(lastMessageAt);
  }

  public int memberCount() {
    return memberCount;
  }

  /** In a direct conversation, the side that is not {@code user}. Empty for other kinds. */
  public Optional<UserId> otherThan(UserId user) {
    return openedWith().map(other -> other.equals(user) ? createdBy : other);
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return builder()
        .id(id)
        .number(number)
        .kind(kind)
        .name(name)
        .description(description)
        .handle(handle)
        .avatarUrl(avatarUrl)
        .isPublic(isPublic)
        .maxMembers(maxMembers)
        .joinRole(joinRole)
        .createdBy(createdBy)
        .openedWith(openedWith)
        .createdAt(createdAt)
        .updatedAt(updatedAt)
        .rev(rev)
        .lastSeq(lastSeq)
        .lastMessageAt(lastMessageAt)
        .memberCount(memberCount);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Conversation that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Conversation[id=" + id + ", kind=" + kind + ", rev=" + rev + "]";
  }

  private List<?> fields() {
    return Arrays.asList(
        id,
        number,
        kind,
        name,
        description,
        handle,
        avatarUrl,
        isPublic,
        maxMembers,
        joinRole,
        createdBy,
        openedWith,
        createdAt,
        updatedAt,
        rev,
        lastSeq,
        lastMessageAt,
        memberCount);
  }

  /** Collects the fields of a {@link Conversation}. Each setter is named for its accessor. */
  public static final class Builder {
    private @Nullable ConversationId id;
    private long number;
    private @Nullable ConversationKind kind;
    private @Nullable String name;
    private @Nullable String description;
    private @Nullable String handle;
    private @Nullable String avatarUrl;
    private boolean isPublic;
    private @Nullable Integer maxMembers;
    private SiteRole joinRole = SiteRole.USER;
    private @Nullable UserId createdBy;
    private @Nullable UserId openedWith;
    private @Nullable Instant createdAt;
    private @Nullable Instant updatedAt;
    private long rev;
    private long lastSeq;
    private @Nullable Instant lastMessageAt;
    private int memberCount;

    private Builder() {}

    public Builder id(ConversationId value) {
      id = value;
      return this;
    }

    public Builder number(long value) {
      number = value;
      return this;
    }

    public Builder kind(ConversationKind value) {
      kind = value;
      return this;
    }

    public Builder name(@Nullable String value) {
      name = value;
      return this;
    }

    public Builder description(@Nullable String value) {
      description = value;
      return this;
    }

    public Builder handle(@Nullable String value) {
      handle = value;
      return this;
    }

    public Builder avatarUrl(@Nullable String value) {
      avatarUrl = value;
      return this;
    }

    public Builder isPublic(boolean value) {
      isPublic = value;
      return this;
    }

    public Builder maxMembers(@Nullable Integer value) {
      maxMembers = value;
      return this;
    }

    public Builder joinRole(SiteRole value) {
      joinRole = value;
      return this;
    }

    public Builder createdBy(UserId value) {
      createdBy = value;
      return this;
    }

    public Builder openedWith(@Nullable UserId value) {
      openedWith = value;
      return this;
    }

    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    public Builder updatedAt(Instant value) {
      updatedAt = value;
      return this;
    }

    public Builder rev(long value) {
      rev = value;
      return this;
    }

    public Builder lastSeq(long value) {
      lastSeq = value;
      return this;
    }

    public Builder lastMessageAt(@Nullable Instant value) {
      lastMessageAt = value;
      return this;
    }

    public Builder memberCount(int value) {
      memberCount = value;
      return this;
    }

    public Conversation build() {
      return new Conversation(this);
    }
  }
}
