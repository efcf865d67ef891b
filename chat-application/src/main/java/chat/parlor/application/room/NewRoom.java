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

  public NewRoom withDescription(@Nullable String text) {
    return new NewRoom(settings.withDescription(text), members);
  }

  public NewRoom withKind(ConversationKind kind) {
    return new NewRoom(settings.withKind(kind), members);
  }

  public NewRoom withPublic(boolean value) {
    return new NewRoom(settings.withPublic(value), members);
  }

  public NewRoom withHandle(@Nullable String handle) {
    return new NewRoom(settings.withHandle(handle), members);
  }

  public NewRoom withAvatarUrl(@Nullable String url) {
    return new NewRoom(settings.withAvatarUrl(url), members);
  }

  public NewRoom withMaxMembers(@Nullable Integer most) {
    return new NewRoom(settings.withMaxMembers(most), members);
  }

  public NewRoom withJoinRole(SiteRole role) {
    return new NewRoom(settings.withJoinRole(role), members);
  }

  /** Up to 1,000 users who are members from the start. Repeats and the founder are ignored. */
  public NewRoom withMembers(Collection<UserId> users) {
    return new NewRoom(settings, List.copyOf(users));
  }

  public RoomUpdate settings() {
    return settings;
  }

  public List<UserId> members() {
    return members;
  }
}
