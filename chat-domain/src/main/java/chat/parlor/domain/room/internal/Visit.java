package chat.parlor.domain.room.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Optional;
import java.util.function.LongSupplier;

/** A user at a room that they may know of, as a member or not. */
public record Visit(Conversation room, UserId user, Optional<Membership> membership) {
  public Visit {
    if (room.kind() != ConversationKind.ROOM || !Seat.canSee(room, membership)) {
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

  /** Makes the visitor a plain member. Empty if they are a member already. */
  public Optional<MembershipChange> join(LongSupplier numbers, Instant now) {
    if (isMember()) return Optional.empty();
    return Optional.of(MembershipChange.admit(room, user, Role.MEMBER, membership, numbers, now));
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
    var role = seat().membership().role();
    var active = target.filter(Membership::isActive);
    var targetRole = active.map(Membership::role).orElse(Role.MEMBER);
    if (targetRole == Role.OWNER) throw Refusals.ownerCannotBeRemoved();
    if (active.equals(membership)) throw Refusals.cannotRemoveSelf();
    if (!role.outranks(targetRole)) {
      throw Refusals.notAllowed("Only someone of a higher role may remove this member.");
    }
    return MembershipChange.end(room, active.orElseThrow(Refusals::memberNotFound), now);
  }
}
