package chat.parlor.application.room;

import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A room to create. {@link RoomUpdate} gives the rule for each setting. Immutable. */
public final class NewRoom {
  private final RoomUpdate settings;
  private final List<UserId> members;

  private NewRoom(RoomUpdate settings, List<UserId> members) {
    this.settings = settings;
    this.members = members;
  }

  /** A public room in which all members post. */
  public static NewRoom named(String name) {
    return of(RoomUpdate.empty().withName(name));
  }

  /** Such a room with these settings, which must include a name. */
  public static NewRoom of(RoomUpdate settings) {
    return new NewRoom(Objects.requireNonNull(settings, "settings"), List.of());
  }

  /** Says what it is for, in at most 1,000 characters. */
  public NewRoom withDescription(@Nullable String text) {
    return new NewRoom(settings.withDescription(text), members);
  }

  /** Makes it a {@code CHANNEL}, or a {@code ROOM} as it is by default. */
  public NewRoom withKind(ConversationKind kind) {
    return new NewRoom(settings.withKind(kind), members);
  }

  /** Says whether anyone may find and join it, as by default they may. */
  public NewRoom withPublic(boolean value) {
    return new NewRoom(settings.withPublic(value), members);
  }

  /** Gives it a short name of the same form as a username, that no other room has. */
  public NewRoom withHandle(@Nullable String handle) {
    return new NewRoom(settings.withHandle(handle), members);
  }

  /** Gives it a picture, as {@link RoomUpdate#withAvatarUrl} does. */
  public NewRoom withAvatarUrl(@Nullable String url) {
    return new NewRoom(settings.withAvatarUrl(url), members);
  }

  /**
   * Limits its members, of whom the founder and the first members count. By default there is no
   * limit.
   */
  public NewRoom withMaxMembers(@Nullable Integer most) {
    return new NewRoom(settings.withMaxMembers(most), members);
  }

  /** Sets the least site role that may join uninvited, which by default is {@code USER}. */
  public NewRoom withJoinRole(SiteRole role) {
    return new NewRoom(settings.withJoinRole(role), members);
  }

  /** Up to 1,000 users who are members from the start. Repeats and the founder are ignored. */
  public NewRoom withMembers(Collection<UserId> users) {
    return new NewRoom(settings, List.copyOf(users));
  }

  /** All that was chosen, as changes to a public room with nothing set. */
  public RoomUpdate settings() {
    return settings;
  }

  /** Those who are to be members from the start, as they were given. */
  public List<UserId> members() {
    return members;
  }
}
