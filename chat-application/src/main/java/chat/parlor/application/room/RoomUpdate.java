package chat.parlor.application.room;

import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.user.SiteRole;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a room's settings. What it does not mention stays as it is, and null clears. Values
 * are checked when it is used, and all that are wrong are refused together as {@code
 * invalid_input}. Immutable.
 */
public final class RoomUpdate {
  private final Choices choices;

  private RoomUpdate(Choices choices) {
    this.choices = choices;
  }

  /** Changes nothing yet. */
  public static RoomUpdate empty() {
    return new RoomUpdate(new Choices());
  }

  /** The name is trimmed, has 1 to 100 characters, and need not be unique. */
  public RoomUpdate withName(String name) {
    return with(copy -> copy.name = Objects.requireNonNull(name, "name"));
  }

  /** Says what the room is for, in at most 1,000 characters. */
  public RoomUpdate withDescription(@Nullable String text) {
    return with(
        copy -> {
          copy.setsDescription = true;
          copy.description = text;
        });
  }

  /** Makes it a {@code ROOM} or a {@code CHANNEL}. No other kind is valid. */
  public RoomUpdate withKind(ConversationKind kind) {
    return with(copy -> copy.kind = Objects.requireNonNull(kind, "kind"));
  }

  /** Says whether anyone may find and join it. */
  public RoomUpdate withPublic(boolean value) {
    return with(copy -> copy.isPublic = value);
  }

  /** A short name of the same form as a username, that no other room has, ignoring case. */
  public RoomUpdate withHandle(@Nullable String handle) {
    return with(
        copy -> {
          copy.setsHandle = true;
          copy.handle = handle;
        });
  }

  /**
   * An {@code http} or {@code https} URL, or a path, of at most 2,048 characters. The avatar URL of
   * one of the user's uploads keeps that image while the room has it.
   */
  public RoomUpdate withAvatarUrl(@Nullable String url) {
    return with(
        copy -> {
          copy.setsAvatarUrl = true;
          copy.avatarUrl = url;
        });
  }

  /** The most members that it may have, which must not be fewer than it has. */
  public RoomUpdate withMaxMembers(@Nullable Integer most) {
    return with(
        copy -> {
          copy.setsMaxMembers = true;
          copy.maxMembers = most;
        });
  }

  /** The least site role that may join uninvited. */
  public RoomUpdate withJoinRole(SiteRole role) {
    return with(copy -> copy.joinRole = Objects.requireNonNull(role, "role"));
  }

  /** What this makes the name. Empty if it leaves it as it is. */
  public Optional<String> name() {
    return Optional.ofNullable(choices.name);
  }

  /** Whether this replaces or clears the description. */
  public boolean setsDescription() {
    return choices.setsDescription;
  }

  /** What this makes the description. Empty if it clears it, or leaves it as it is. */
  public Optional<String> description() {
    return Optional.ofNullable(choices.description);
  }

  /** What this makes the kind. Empty if it leaves it as it is. */
  public Optional<ConversationKind> kind() {
    return Optional.ofNullable(choices.kind);
  }

  /** What this makes the setting {@code public}. Empty if it leaves it as it is. */
  public Optional<Boolean> isPublic() {
    return Optional.ofNullable(choices.isPublic);
  }

  /** Whether this replaces or clears the handle. */
  public boolean setsHandle() {
    return choices.setsHandle;
  }

  /** What this makes the handle. Empty if it clears it, or leaves it as it is. */
  public Optional<String> handle() {
    return Optional.ofNullable(choices.handle);
  }

  /** Whether this replaces or clears the avatar URL. */
  public boolean setsAvatarUrl() {
    return choices.setsAvatarUrl;
  }

  /** What this makes the avatar URL. Empty if it clears it, or leaves it as it is. */
  public Optional<String> avatarUrl() {
    return Optional.ofNullable(choices.avatarUrl);
  }

  /** Whether this replaces or clears the limit on members. */
  public boolean setsMaxMembers() {
    return choices.setsMaxMembers;
  }

  /** What this makes the limit on members. Empty if it clears it, or leaves it as it is. */
  public Optional<Integer> maxMembers() {
    return Optional.ofNullable(choices.maxMembers);
  }

  /** What this makes the join role. Empty if it leaves it as it is. */
  public Optional<SiteRole> joinRole() {
    return Optional.ofNullable(choices.joinRole);
  }

  private RoomUpdate with(Consumer<Choices> change) {
    var copy = choices.copy();
    change.accept(copy);
    return new RoomUpdate(copy);
  }

  /** Changed only before the update that holds it is made. */
  private static final class Choices {
    private @Nullable String name;
    private boolean setsDescription;
    private @Nullable String description;
    private @Nullable ConversationKind kind;
    private @Nullable Boolean isPublic;
    private boolean setsHandle;
    private @Nullable String handle;
    private boolean setsAvatarUrl;
    private @Nullable String avatarUrl;
    private boolean setsMaxMembers;
    private @Nullable Integer maxMembers;
    private @Nullable SiteRole joinRole;

    Choices copy() {
      var copy = new Choices();
      copy.name = name;
      copy.setsDescription = setsDescription;
      copy.description = description;
      copy.kind = kind;
      copy.isPublic = isPublic;
      copy.setsHandle = setsHandle;
      copy.handle = handle;
      copy.setsAvatarUrl = setsAvatarUrl;
      copy.avatarUrl = avatarUrl;
      copy.setsMaxMembers = setsMaxMembers;
      copy.maxMembers = maxMembers;
      copy.joinRole = joinRole;
      return copy;
    }
  }
}
