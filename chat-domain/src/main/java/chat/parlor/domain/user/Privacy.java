package chat.parlor.domain.user;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whom a user lets near. Each setting starts as {@code EVERYONE}. Immutable. */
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

  /** Starts one that admits everyone to everything. Building one stores nothing. */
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

  /** Starts a copy with these fields. Changing it stores nothing. */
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

  /** Collects the fields of a {@link Privacy}. It checks no rule, and is not thread-safe. */
  public static final class Builder {
    private Circle directMessages = Circle.EVERYONE;
    private Circle lastSeen = Circle.EVERYONE;
    private Circle avatar = Circle.EVERYONE;
    private Circle invites = Circle.EVERYONE;

    private Builder() {}

    /** Sets {@link Privacy#directMessages()}, which is otherwise {@code EVERYONE}. */
    public Builder directMessages(Circle value) {
      directMessages = value;
      return this;
    }

    /** Sets {@link Privacy#lastSeen()}, which is otherwise {@code EVERYONE}. */
    public Builder lastSeen(Circle value) {
      lastSeen = value;
      return this;
    }

    /** Sets {@link Privacy#avatar()}, which is otherwise {@code EVERYONE}. */
    public Builder avatar(Circle value) {
      avatar = value;
      return this;
    }

    /** Sets {@link Privacy#invites()}, which is otherwise {@code EVERYONE}. */
    public Builder invites(Circle value) {
      invites = value;
      return this;
    }

    /** Makes an immutable {@link Privacy} of the fields so far. */
    public Privacy build() {
      return new Privacy(this);
    }
  }
}
