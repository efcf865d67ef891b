package chat.parlor.domain.user;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A profile. Email and password belong to a separate, optional account. A copy that another user is
 * given lacks what they may not see.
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

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  public UserId id() {
    return id;
  }

  /** A second, integer identity below 2^53, for interfaces that cannot carry a UUID. */
  public long number() {
    return number;
  }

  /** Unique, ignoring case. */
  public String username() {
    return username;
  }

  public String displayName() {
    return displayName;
  }

  public Optional<String> avatarUrl() {
    return Optional.ofNullable(avatarUrl);
  }

  public Optional<String> bio() {
    return Optional.ofNullable(bio);
  }

  /** The host application's own id for this user. */
  public Optional<String> externalId() {
    return Optional.ofNullable(externalId);
  }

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

  public Instant createdAt() {
    return createdAt;
  }

  public Instant updatedAt() {
    return updatedAt;
  }

  /** Whether a ban keeps the user out at this time. */
  public boolean isBannedAt(Instant now) {
    return ban != null && ban.expiresAt().map(now::isBefore).orElse(true);
  }

  /** Starts a changed copy. */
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

  /** Collects the fields of a {@link User}. Each setter is named for its accessor. */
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

    public Builder id(UserId value) {
      id = value;
      return this;
    }

    public Builder number(long value) {
      number = value;
      return this;
    }

    public Builder username(String value) {
      username = value;
      return this;
    }

    public Builder displayName(String value) {
      displayName = value;
      return this;
    }

    public Builder avatarUrl(@Nullable String value) {
      avatarUrl = value;
      return this;
    }

    public Builder bio(@Nullable String value) {
      bio = value;
      return this;
    }

    public Builder externalId(@Nullable String value) {
      externalId = value;
      return this;
    }

    public Builder role(SiteRole value) {
      role = value;
      return this;
    }

    public Builder ban(@Nullable SiteBan value) {
      ban = value;
      return this;
    }

    public Builder isDeleted(boolean value) {
      isDeleted = value;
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

    public User build() {
      return new User(this);
    }
  }
}
