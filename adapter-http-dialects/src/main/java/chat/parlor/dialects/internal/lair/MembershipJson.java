package chat.parlor.dialects.internal.lair;

import chat.parlor.Actor;
import chat.parlor.application.room.Room;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.wire.internal.Choices;
import java.time.Instant;
import java.util.UUID;

/** Someone's place in a room. */
record MembershipJson(UUID roomId, UUID userId, String roomRole, Instant joinedAt) {
  /** What the caller is told when they come into a room, by any way. */
  record Joined(RoomJson room, MembershipJson membership) {
    static Joined of(Actor caller, Room room) {
      return new Joined(RoomJson.of(caller, room), own(caller, room));
    }
  }

  static MembershipJson own(Actor caller, Room room) {
    return of(caller.conversations().get(room.id()).membership());
  }

  static MembershipJson of(Membership membership) {
    return new MembershipJson(
        membership.conversationId().value(),
        membership.userId().value(),
        membership.role() == Role.ADMIN ? "moderator" : Choices.name(membership.role()),
        membership.joinedAt());
  }
}
