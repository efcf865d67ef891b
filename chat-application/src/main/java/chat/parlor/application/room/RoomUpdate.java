package chat.parlor.application.room;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.user.SiteRole;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a room's settings. What it does not mention stays as it is, and null clears.
 * Immutable.
 */
public final class RoomUpdate {
  private final List<UnaryOperator<Conversation.Builder>> changes;
  private final @Nullable String avatarUrl;

  private RoomUpdate(
      List<UnaryOperator<Conversation.Builder>> changes, @Nullable String avatarUrl) {
    this.changes = changes;
    this.avatarUrl = avatarUrl;
  }

  /** Changes nothing yet. */
  public static RoomUpdate empty() {
    return new RoomUpdate(List.of(), null);
  }

  /** The name is trimmed, has at most 100 characters, and need not be unique. */
  public RoomUpdate withName(String name) {
    Objects.requireNonNull(name, "name");
    return with(room -> room.name(name));
  }

  /** At most 1,000 characters. */
  public RoomUpdate withDescription(@Nullable String text) {
    return with(room -> room.description(text));
  }

  /** {@code ROOM} or {@code CHANNEL}. */
  public RoomUpdate withKind(ConversationKind kind) {
    Objects.requireNonNull(kind, "kind");
    return with(room -> room.kind(kind));
  }

  /** Whether anyone may find and join it. */
  public RoomUpdate withPublic(boolean value) {
    return with(room -> room.isPublic(value));
  }

  /** A short name of the same form as a username, that no other room has, ignoring case. */
  public RoomUpdate withHandle(@Nullable String handle) {
    return with(room -> room.handle(handle));
  }

  /**
   * An {@code http} or {@code https} URL, or a path. The avatar URL of one of the user's uploads
   * keeps that image while the room has it.
   */
  public RoomUpdate withAvatarUrl(@Nullable String url) {
    return new RoomUpdate(with(room -> room.avatarUrl(url)).changes, url);
  }

  /** The most members that it may have, which must not be fewer than it has. */
  public RoomUpdate withMaxMembers(@Nullable Integer most) {
    return with(room -> room.maxMembers(most));
  }

  /** The least site role that may join uninvited. */
  public RoomUpdate withJoinRole(SiteRole role) {
    Objects.requireNonNull(role, "role");
    return with(room -> room.joinRole(role));
  }

  /** The avatar URL that this sets, if it sets one. */
  public Optional<String> avatarUrl() {
    return Optional.ofNullable(avatarUrl);
  }

  /** A copy of {@code room} with these changes, unchecked. It stores nothing. */
  public Conversation applyTo(Conversation room) {
    var changed = room.toBuilder();
    for (var change : changes) changed = change.apply(changed);
    return changed.build();
  }

  private RoomUpdate with(UnaryOperator<Conversation.Builder> change) {
    return new RoomUpdate(Stream.concat(changes.stream(), Stream.of(change)).toList(), avatarUrl);
  }
}
