package chat.parlor.domain.room.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.internal.Revs;
import chat.parlor.domain.internal.AvatarUrl;
import chat.parlor.domain.internal.Fields;
import chat.parlor.domain.internal.Text;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.List;

/** The rules for what the staff of a room choose. Names need not be unique. */
public final class RoomSettings {
  private static final int MAX_FOUNDING_MEMBERS = 1_000;

  private RoomSettings() {}

  /** A public room with no settings chosen yet, before anyone is admitted to it. */
  public static Conversation blank(ConversationId id, long number, UserId founder, Instant now) {
    return Conversation.builder()
        .id(id)
        .number(number)
        .kind(ConversationKind.ROOM)
        .isPublic(true)
        .createdBy(founder)
        .createdAt(now)
        .updatedAt(now)
        .build();
  }

  /** Those whom a founder names as the first members, each once, and without the founder. */
  public static List<UserId> foundingMembers(UserId founder, List<UserId> named) {
    var others = named.stream().filter(user -> !user.equals(founder)).distinct().toList();
    if (others.size() > MAX_FOUNDING_MEMBERS) {
      throw Refusal.invalid(
          "member_ids",
          "must name at most " + MAX_FOUNDING_MEMBERS + " users. Add the rest afterwards");
    }
    return others;
  }

  /**
   * The room with its settings trimmed, or one refusal that names all that are wrong.
   *
   * @param members how many it has, or is about to have
   */
  public static Conversation checked(Conversation room, int members) {
    String name = Text.trim(room.name().orElse(""));
    Fields.checkAll(
        () -> Text.required("name", name, 100),
        () -> Text.storable("description", room.description().orElse(""), 1_000),
        () -> room.handle().ifPresent(Handle::new),
        () -> room.avatarUrl().ifPresent(AvatarUrl::new),
        () -> checkKind(room.kind()),
        () -> room.maxMembers().ifPresent(most -> checkRoomFor(members, most)));
    return room.toBuilder()
        .name(name)
        .handle(room.handle().map(Text::trim).orElse(null))
        .avatarUrl(room.avatarUrl().map(Text::trim).orElse(null))
        .build();
  }

  /** The room at its last {@code rev}, which is its deletion. */
  public static Conversation ended(Conversation room, Instant now) {
    return Revs.next(room).updatedAt(now).build();
  }

  private static void checkKind(ConversationKind kind) {
    if (!kind.isRoom()) throw Refusal.invalid("kind", "must be room or channel");
  }

  private static void checkRoomFor(int members, int most) {
    if (most < members) {
      throw Refusal.invalid("max_members", "must be at least the number of members, " + members);
    }
  }
}
