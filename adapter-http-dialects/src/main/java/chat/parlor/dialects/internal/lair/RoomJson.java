package chat.parlor.dialects.internal.lair;

import chat.parlor.Actor;
import chat.parlor.application.room.Room;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.user.UserId;
import chat.parlor.wire.internal.Choices;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A room or a channel, with whoever owns it now. */
record RoomJson(
    UUID id,
    String name,
    @Nullable String description,
    UUID owner,
    SettingsJson settings,
    Instant createdAt) {
  record SettingsJson(
      @JsonProperty("public") boolean isPublic,
      @Nullable Integer maxMembers,
      boolean moderated,
      String joinRole) {}

  /** One room. It is refused if the caller has lost sight of it since it was read. */
  static RoomJson of(Actor caller, Room room) {
    var json = byId(caller, List.of(room.conversation())).get(room.id());
    if (json != null) return json;
    throw Refusal.of(Refusal.Kind.NOT_FOUND, "room_not_found", "The room is gone.");
  }

  /** Many rooms in one read, less any that the caller has lost sight of since they were read. */
  static Map<ConversationId, RoomJson> byId(Actor caller, List<Conversation> rooms) {
    var owners = caller.rooms().owners(rooms.stream().map(Conversation::id).toList());
    var found = new HashMap<ConversationId, RoomJson>();
    for (var room : rooms) {
      var owner = owners.get(room.id());
      if (owner != null) found.put(room.id(), ownedBy(owner, room));
    }
    return found;
  }

  private static RoomJson ownedBy(UserId owner, Conversation room) {
    return new RoomJson(
        room.id().value(),
        room.name().orElseThrow(),
        room.description().orElse(null),
        owner.value(),
        new SettingsJson(
            room.isPublic(),
            room.maxMembers().orElse(null),
            room.kind() == ConversationKind.CHANNEL,
            Choices.name(room.joinRole())),
        room.createdAt());
  }
}
