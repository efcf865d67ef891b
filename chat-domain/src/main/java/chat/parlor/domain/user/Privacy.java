package chat.parlor.domain.user;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whom a user lets near. Each setting starts as {@code EVERYONE}. Immutable. */
public final class Privacy {
  private final Circle directMessagesFrom;
  private final Circle lastSeenShownTo;
  private final Circle avatarShownTo;
  private final Circle invitesFrom;

  private Privacy(Builder from) {
    directMessagesFrom = Objects.requireNonNull(from.directMessagesFrom, "directMessagesFrom");
    lastSeenShownTo = Objects.requireNonNull(from.lastSeenShownTo, "lastSeenShownTo");
    avatarShownTo = Objects.requireNonNull(from.avatarShownTo, "avatarShownTo");
    invitesFrom = Objects.requireNonNull(from.invitesFrom, "invitesFrom");
  }

  /** Starts one that admits everyone to everything. Building one stores nothing. */
  public static Builder builder() {
    return new Builder();
  }

  /** Who may send the user direct messages. */
  public Circle directMessagesFrom() {
    return directMessagesFrom;
  }

  /** Who sees whether the user is online, and when they last were. */
  public Circle lastSeenShownTo() {
    return lastSeenShownTo;
  }

  /** Who is given the user's avatar. */
  public Circle avatarShownTo() {
    return avatarShownTo;
  }

  /** Who may invite or add the user to a room. */
  public Circle invitesFrom() {
    return invitesFrom;
  }

  /** Starts a copy with these fields. Changing it stores nothing. */
  public Builder toBuilder() {
    return builder()
        .directMessagesFrom(directMessagesFrom)
        .lastSeenShownTo(lastSeenShownTo)
        .avatarShownTo(avatarShownTo)
        .invitesFrom(invitesFrom);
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
    return "Privacy[directMessagesFrom="
        + directMessagesFrom
        + ", lastSeenShownTo="
        + lastSeenShownTo
        + ", avatarShownTo="
        + avatarShownTo
        + ", invitesFrom="
        + invitesFrom
        + "]";
  }

  private List<?> fields() {
    return Arrays.asList(directMessagesFrom, lastSeenShownTo, avatarShownTo, invitesFrom);
  }

  /** Collects the fields of a {@link Privacy}. It checks no rule, and is not thread-safe. */
  public static final class Builder {
    private Circle directMessagesFrom = Circle.EVERYONE;
    private Circle lastSeenShownTo = Circle.EVERYONE;
    private Circle avatarShownTo = Circle.EVERYONE;
    private Circle invitesFrom = Circle.EVERYONE;

    private Builder() {}

    /** Sets {@link Privacy#directMessagesFrom()}, which is otherwise {@code EVERYONE}. */
    public Builder directMessagesFrom(Circle value) {
      directMessagesFrom = value;
      return this;
    }

    /** Sets {@link Privacy#lastSeenShownTo()}, which is otherwise {@code EVERYONE}. */
    public Builder lastSeenShownTo(Circle value) {
      lastSeenShownTo = value;
      return this;
    }

    /** Sets {@link Privacy#avatarShownTo()}, which is otherwise {@code EVERYONE}. */
    public Builder avatarShownTo(Circle value) {
      avatarShownTo = value;
      return this;
    }

    /** Sets {@link Privacy#invitesFrom()}, which is otherwise {@code EVERYONE}. */
    public Builder invitesFrom(Circle value) {
      invitesFrom = value;
      return this;
    }

    /** Makes an immutable {@link Privacy} of the fields so far. */
    public Privacy build() {
      return new Privacy(this);
    }
  }
}
