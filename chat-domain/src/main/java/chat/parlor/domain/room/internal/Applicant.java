package chat.parlor.domain.room.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.room.InviteLink;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.User;
import java.time.Instant;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Someone at the door of a room. Every way in ends here, so that none gets round a ban or the
 * limit.
 */
public record Applicant(
    Conversation room, User user, Optional<Membership> membership, boolean isBanned) {

  public boolean isMember() {
    return membership.filter(Membership::isActive).isPresent();
  }

  /** Refuses one who is banned, or is in already. */
  void requireWelcome() {
    if (isBanned) throw Refusals.banned();
    if (isMember()) throw Refusals.alreadyMember();
  }

  MembershipChange admit(LongSupplier numbers, Instant now) {
    requireWelcome();
    if (room.memberCount() >= room.maxMembers().orElse(Integer.MAX_VALUE)) {
      throw Refusals.roomFull(room.memberCount());
    }
    return MembershipChange.admit(room, user.id(), Role.MEMBER, membership, numbers, now);
  }

  /** Comes in uninvited. Empty if they are a member already. */
  public Optional<MembershipChange> join(LongSupplier numbers, Instant now) {
    new Visit(room, user.id(), membership);
    if (isMember()) return Optional.empty();
    if (room.joinRole() == SiteRole.ADMIN && user.role() != SiteRole.ADMIN) {
      throw Refusals.notAllowed(
          "Only site administrators may join this room uninvited. Ask for an invitation.");
    }
    return Optional.of(admit(numbers, now));
  }

  /** Comes in by their own invitation. Empty if they have done so already, and are still in. */
  public Optional<MembershipChange> accept(
      Invitation invitation, LongSupplier numbers, Instant now) {
    if (isMember() && invitation.status() == InvitationStatus.ACCEPTED) return Optional.empty();
    if (isBanned) throw Refusals.banned();
    Invitee.requireOpen(invitation, now);
    return Optional.of(admit(numbers, now));
  }

  /** Comes in by a link. Empty if they are a member already, which does not use the link up. */
  public Optional<MembershipChange> follow(InviteLink link, LongSupplier numbers, Instant now) {
    if (isMember()) return Optional.empty();
    if (link.expiresAt().filter(end -> !now.isBefore(end)).isPresent()) {
      throw Refusals.linkExpired();
    }
    if (link.uses() >= link.maxUses().orElse(Integer.MAX_VALUE)) throw Refusals.linkUsedUp();
    return Optional.of(admit(numbers, now));
  }
}
