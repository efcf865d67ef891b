package chat.parlor.domain.room.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.internal.Refusals;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The owner of a room. To hold one is to have passed that check. */
public record Owner(Seat seat) {
  public Owner {
    if (seat.membership().role() != Role.OWNER) {
      throw Refusals.notAllowed("Only the room's owner may do this.");
    }
  }

  /**
   * The changes, in order, that give a member this role. A new owner leaves the old one an admin.
   */
  public List<MembershipChange> appoint(Optional<Membership> target, Role role) {
    var member = target.filter(Membership::isActive).orElseThrow(Refusals::memberNotFound);
    if (member.role() == role) return List.of();
    if (member.role() == Role.OWNER) throw Refusals.ownerMustHandOn();
    var change = MembershipChange.appoint(seat.conversation(), member, role);
    if (role != Role.OWNER) return List.of(change);
    return List.of(
        change, MembershipChange.appoint(change.conversation(), seat.membership(), Role.ADMIN));
  }

  /** The room at its last {@code rev}, which is its deletion. */
  public Conversation delete(Instant now) {
    return RoomSettings.ended(seat.conversation(), now);
  }
}
