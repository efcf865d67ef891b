package chat.parlor.domain.user;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whom a user lets near. Each setting starts as {@code EVERYONE}. */
public final class Privacy {
  private final Circle directMessages;
  private final Circle lastSeen;
  private final Circle avatar;
  private final Circle invites;

  private Privacy(Builder from) {
    directMessages = Objects.requireNonNull(from.directMessages, "directMessages");
    lastSeen = Objects.requireNonNull(from.lastSeen, "lastSeen");
    avatar = Objects.requireNonNull(from.avatar, "avatar");
    invites = Objects.requireNonNull(from.invites, "invites");
  }

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  /** Who may send the user direct messages. */
  public Circle directMessages() {
    return directMessages;
  }

  /** Who sees whether the user is online, and when they last were. */
  public Circle lastSeen() {
    return lastSeen;
  }

  /** Who is given the user's avatar. */
  public Circle avatar() {
    return avatar;
  }

  /** Who may invite or add the user to a room. */
  public Circle invites() {
    return invites;
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return builder()
        .directMessages(directMessages)
        .lastSeen(lastSeen)
        .avatar(avatar)
        .invites(invites);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Privacy that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Privacy[directMessages="
        + directMessages
        + ", lastSeen="
        + lastSeen
        + ", avatar="
        + avatar
        + ", invites="
        + invites
        + "]";
  }

  private List<?> fields() {
    return Arrays.asList(directMessages, lastSeen, avatar, invites);
  }

  /** Collects the fields of a {@link Privacy}. Each setter is named for its accessor. */
  public static final class Builder {
    private Circle directMessages = Circle.EVERYONE;
    private Circle lastSeen = Circle.EVERYONE;
    private Circle avatar = Circle.EVERYONE;
    private Circle invites = Circle.EVERYONE;

    private Builder() {}

    public Builder directMessages(Circle value) {
      directMessages = value;
      return this;
    }

    public Builder lastSeen(Circle value) {
      lastSeen = value;
      return this;
    }

    public Builder avatar(Circle value) {
      avatar = value;
      return this;
    }

    public Builder invites(Circle value) {
      invites = value;
      return this;
    }

    public Privacy build() {
      return new Privacy(this);
    }
  }
}
