package chat.parlor.domain.user;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A profile. Email and password belong to a separate, optional account. A copy that another user is
 * given lacks what they may not see. Immutable.
 */
public final class User {
  private final UserId id;
  private final long number;
  private final String username;
  private final String displayName;
  private final @Nullable String avatarUrl;
  private final @Nullable String bio;
  private final @Nullable String externalId;
  private final SiteRole role;
  private final @Nullable SiteBan ban;
  private final boolean isDeleted;
  private final Instant createdAt;
  private final Instant updatedAt;

  private User(Builder from) {
    id = Objects.requireNonNull(from.id, "id");
    number = from.number;
    username = Objects.requireNonNull(from.username, "username");
    displayName = Objects.requireNonNull(from.displayName, "displayName");
    avatarUrl = from.avatarUrl;
    bio = from.bio;
    externalId = from.externalId;
    role = Objects.requireNonNull(from.role, "role");
    ban = from.ban;
    isDeleted = from.isDeleted;
    createdAt = Objects.requireNonNull(from.createdAt, "createdAt");
    updatedAt = Objects.requireNonNull(from.updatedAt, "updatedAt");
  }

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Parlor's own identity for the user. Unlike the username, it never changes. */
  public UserId id() {
    return id;
  }

  /**
   * A second identity, for interfaces that cannot carry a UUID: an integer below 2^53, which never
   * changes.
   */
  public long number() {
    return number;
  }

  /**
   * The name that the user is found and mentioned by. It is unique, ignoring case, and the user can
   * change it.
   */
  public String username() {
    return username;
  }

  /** What the user is called on screen: 1 to 64 characters, which need not be unique. */
  public String displayName() {
    return displayName;
  }

  /**
   * Where their picture is: an {@code http} or {@code https} URL, or a path. Empty if they have
   * none, or hide it from the viewer.
   */
  public Optional<String> avatarUrl() {
    return Optional.ofNullable(avatarUrl);
  }

  /** What they say of themselves, in at most 1,000 characters. Empty if none is set. */
  public Optional<String> bio() {
    return Optional.ofNullable(bio);
  }

  /**
   * The id that the host application or an outside issuer knows the user by. Empty for one who
   * registered here, and for one who is deleted. No privacy setting hides it, so take care in
   * passing it on.
   */
  public Optional<String> externalId() {
    return Optional.ofNullable(externalId);
  }

  /** Their standing in the whole of this Parlor, which says nothing of their role in any room. */
  public SiteRole role() {
    return role;
  }

  /** Their latest ban, unless it was lifted. It may have run out. Other users are not shown it. */
  public Optional<SiteBan> ban() {
    return Optional.ofNullable(ban);
  }

  /** Whether this only stands in for a deleted user, in the conversations that they were in. */
  public boolean isDeleted() {
    return isDeleted;
  }

  /** When the user registered, or was first made known to Parlor. */
  public Instant createdAt() {
    return createdAt;
  }

  /**
   * When the profile or the role last changed. A ban, or a change of privacy, does not move this.
   */
  public Instant updatedAt() {
    return updatedAt;
  }

  /** Whether a ban keeps the user out at this time. */
  public boolean isBannedAt(Instant now) {
    return ban != null && ban.expiresAt().map(now::isBefore).orElse(true);
  }

  /** Starts a copy with these fields. Changing it stores nothing. */
  public Builder toBuilder() {
    return builder()
        .id(id)
        .number(number)
        .username(username)
        .displayName(displayName)
        .avatarUrl(avatarUrl)
        .bio(bio)
        .externalId(externalId)
        .role(role)
        .ban(ban)
        .isDeleted(isDeleted)
        .createdAt(createdAt)
        .updatedAt(updatedAt);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof User that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "User[id=" + id + ", username=" + username + "]";
  }

  private List<?> fields() {
    return Arrays.asList(
        id,
        number,
        username,
        displayName,
        avatarUrl,
        bio,
        externalId,
        role,
        ban,
        isDeleted,
        createdAt,
        updatedAt);
  }

  /** Collects the fields of a {@link User}. It checks no rule, and is not thread-safe. */
  public static final class Builder {
    private @Nullable UserId id;
    private long number;
    private @Nullable String username;
    private @Nullable String displayName;
    private @Nullable String avatarUrl;
    private @Nullable String bio;
    private @Nullable String externalId;
    private SiteRole role = SiteRole.USER;
    private @Nullable SiteBan ban;
    private boolean isDeleted;
    private @Nullable Instant createdAt;
    private @Nullable Instant updatedAt;

    private Builder() {}

    /** Sets {@link User#id()}, which is required. */
    public Builder id(UserId value) {
      id = value;
      return this;
    }

    /** Sets {@link User#number()}, which is otherwise 0. */
    public Builder number(long value) {
      number = value;
      return this;
    }

    /** Sets {@link User#username()}, which is required. */
    public Builder username(String value) {
      username = value;
      return this;
    }

    /** Sets {@link User#displayName()}, which is required. */
    public Builder displayName(String value) {
      displayName = value;
      return this;
    }

    /** Sets {@link User#avatarUrl()}. Null, the default, is none. */
    public Builder avatarUrl(@Nullable String value) {
      avatarUrl = value;
      return this;
    }

    /** Sets {@link User#bio()}. Null, the default, is none. */
    public Builder bio(@Nullable String value) {
      bio = value;
      return this;
    }

    /** Sets {@link User#externalId()}. Null, the default, is none. */
    public Builder externalId(@Nullable String value) {
      externalId = value;
      return this;
    }

    /** Sets {@link User#role()}, which is otherwise {@code USER}. */
    public Builder role(SiteRole value) {
      role = value;
      return this;
    }

    /** Sets {@link User#ban()}. Null, the default, is none. */
    public Builder ban(@Nullable SiteBan value) {
      ban = value;
      return this;
    }

    /** Sets {@link User#isDeleted()}, which is otherwise false. */
    public Builder isDeleted(boolean value) {
      isDeleted = value;
      return this;
    }

    /** Sets {@link User#createdAt()}, which is required. */
    public Builder createdAt(Instant value) {
      createdAt = value;
      return this;
    }

    /** Sets {@link User#updatedAt()}, which is required. */
    public Builder updatedAt(Instant value) {
      updatedAt = value;
      return this;
    }

    /**
     * Makes an immutable {@link User} of the fields so far.
     *
     * @throws NullPointerException if a required field is not set
     */
    public User build() {
      return new User(this);
    }
  }
}
