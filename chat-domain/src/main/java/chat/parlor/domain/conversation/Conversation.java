package chat.parlor.domain.conversation;

import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What all members of a conversation share, as of its {@link #rev()}. Immutable. */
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

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Its identity, which is also that of the room if it is one. */
  public ConversationId id() {
    return id;
  }

  /**
   * A second identity, for interfaces that cannot carry a UUID: an integer below 2^53, which never
   * changes.
   */
  public long number() {
    return number;
  }

  /** What sort it is. A room and a channel can turn into each other, and no other kind changes. */
  public ConversationKind kind() {
    return kind;
  }

  /** The name of a room or a channel, which need not be unique. Empty for other kinds. */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  /** What a room says that it is for. Empty if none is set. */
  public Optional<String> description() {
    return Optional.ofNullable(description);
  }

  /** A short name that no other room has, ignoring case. Empty if none is set. */
  public Optional<String> handle() {
    return Optional.ofNullable(handle);
  }

  /**
   * Where a room's picture is: an {@code http} or {@code https} URL, or a path. Empty if none is
   * set.
   */
  public Optional<String> avatarUrl() {
    return Optional.ofNullable(avatarUrl);
  }

  /** Whether anyone may look it up and join it. */
  public boolean isPublic() {
    return isPublic;
  }

  /** The most members that it may have at once. Empty if there is no limit. */
  public Optional<Integer> maxMembers() {
    return Optional.ofNullable(maxMembers);
  }

  /** The least site role that may join uninvited. */
  public SiteRole joinRole() {
    return joinRole;
  }

  /** The user who made it, who may since have handed it on or left. */
  public UserId createdBy() {
    return createdBy;
  }

  /** In a direct conversation, the user whom its creator opened it with. Empty for other kinds. */
  public Optional<UserId> openedWith() {
    return Optional.ofNullable(openedWith);
  }

  /** When it was made, which can be long before its first message. */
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

  /** When its newest message was sent, even if that is deleted. Empty if it has none. */
  public Optional<Instant> lastMessageAt() {
    return Optional.ofNullable(lastMessageAt);
  }

  /** How many members it has now, online or not. */
  public int memberCount() {
    return memberCount;
  }

  /** In a direct conversation, the side that is not {@code user}. Empty for other kinds. */
  public Optional<UserId> otherThan(UserId user) {
    return openedWith().map(other -> other.equals(user) ? createdBy : other);
  }

  /** Starts a copy with these fields. Changing it stores nothing. */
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

  /** Collects the fields of a {@link Conversation}. It checks no rule, and is not thread-safe. */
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

    /** Sets {@link Conversation#id()}, which is required. */
    public Builder id(ConversationId value) {
      id = value;
      return this;
    }

    /** Sets {@link Conversation#number()}, which is otherwise 0. */
    public Builder number(long value) {
      number = value;
      return this;
    }

    /** Sets {@link Conversation#kind()}, which is required. */
    public Builder kind(ConversationKind value) {
      kind = value;
      return this;
    }

    /** Sets {@link Conversation#name()}. Null, the default, is none. */
    public Builder name(@Nullable String value) {
      name = value;
      return this;
    }

    /** Sets {@link Conversation#description()}. Null, the default, is none. */
    public Builder description(@Nullable String value) {
      description = value;
      return this;
    }

    /** Sets {@link Conversation#handle()}. Null, the default, is none. */
    public Builder handle(@Nullable String value) {
      handle = value;
      return this;
    }

    /** Sets {@link Conversation#avatarUrl()}. Null, the default, is none. */
    public Builder avatarUrl(@Nullable String value) {
      avatarUrl = value;
      return this;
    }

    /** Sets {@link Conversation#isPublic()}, which is otherwise false. */
    public Builder isPublic(boolean value) {
      isPublic = value;
      return this;
    }

    /** Sets {@link Conversation#maxMembers()}. Null, the default, is none. */
    public Builder maxMembers(@Nullable Integer value) {
      maxMembers = value;
      return this;
    }

    /** Sets {@link Conversation#joinRole()}, which is otherwise {@code USER}. */
    public Builder joinRole(SiteRole value) {
      joinRole = value;
      return this;
    }

    /** Sets {@link Conversation#createdBy()}, which is required. */
    public Builder createdBy(UserId value) {
      createdBy = value;
      return this;
    }

    /** Sets {@link Conversation#openedWith()}. Null, the default, is none. */
    public Builder openedWith(@Nullable UserId value) {
      openedWith = value;
      return this;
    }

    /** Sets {@link Conversation#createdAt()}, which is required. */
    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    /** Sets {@link Conversation#updatedAt()}, which is required. */
    public Builder updatedAt(Instant value) {
      updatedAt = value;
      return this;
    }

    /** Sets {@link Conversation#rev()}, which is otherwise 0. */
    public Builder rev(long value) {
      rev = value;
      return this;
    }

    /** Sets {@link Conversation#lastSeq()}, which is otherwise 0. */
    public Builder lastSeq(long value) {
      lastSeq = value;
      return this;
    }

    /** Sets {@link Conversation#lastMessageAt()}. Null, the default, is none. */
    public Builder lastMessageAt(@Nullable Instant value) {
      lastMessageAt = value;
      return this;
    }

    /** Sets {@link Conversation#memberCount()}, which is otherwise 0. */
    public Builder memberCount(int value) {
      memberCount = value;
      return this;
    }

    /**
     * Makes an immutable {@link Conversation} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public Conversation build() {
      return new Conversation(this);
    }
  }
}
