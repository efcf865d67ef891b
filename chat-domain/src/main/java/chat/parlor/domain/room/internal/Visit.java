package chat.parlor.domain.room.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.Anonymity;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.conversation.internal.Ranks;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Optional;

/** A user at a room that they may know of, as a member or not. */
public record Visit(Conversation room, UserId user, Optional<Membership> membership) {
  public Visit {
    if (!room.kind().isRoom() || !Seat.canSee(room, membership)) {
      throw Refusals.conversationNotFound();
    }
  }

  public boolean isMember() {
    return membership.filter(Membership::isActive).isPresent();
  }

  /** The visitor's seat, for what only members may do. */
  public Seat seat() {
    return Seat.of(room, membership);
  }

  /** Refuses one who may not list the members. */
  public void requireSightOfMembers() {
    if (Anonymity.covers(room, seat().membership().role())) {
      throw Refusals.notAllowed("Only a channel's owner and admins may list its members.");
    }
  }

  /** Ends the visitor's membership. Empty if they have none. */
  public Optional<MembershipChange> leave(Instant now) {
    if (!isMember()) return Optional.empty();
    var own = seat().membership();
    if (own.role() == Role.OWNER) throw Refusals.ownerCannotLeave();
    return Optional.of(MembershipChange.end(room, own, now));
  }

  /** Ends the membership of someone of a lower rank. */
  public MembershipChange remove(Optional<Membership> target, Instant now) {
    requireAbove(seat(), target);
    return MembershipChange.end(
        room, target.filter(Membership::isActive).orElseThrow(Refusals::memberNotFound), now);
  }

  /** One who is no member ranks as a plain one, so that the refusal does not tell who is in. */
  static void requireAbove(Seat seat, Optional<Membership> target) {
    var active = target.filter(Membership::isActive);
    var targetRole = active.map(Membership::role).orElse(Role.MEMBER);
    if (targetRole == Role.OWNER) throw Refusals.ownerCannotBeRemoved();
    if (active.equals(Optional.of(seat.membership()))) throw Refusals.cannotRemoveSelf();
    if (!Ranks.outranks(seat.membership().role(), targetRole)) {
      throw Refusals.notAllowed("Only someone of a higher role may remove or ban this member.");
    }
  }
}
