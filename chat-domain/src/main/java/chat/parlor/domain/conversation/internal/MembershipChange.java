package chat.parlor.domain.conversation.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * A membership that has changed, and its conversation with the {@code rev} that this took.
 *
 * @param formerRole what the member was until now. Empty if they have just joined
 */
public record MembershipChange(
    Conversation conversation, Membership membership, Optional<Role> formerRole) {

  /**
   * Lets {@code user} in. What was said before is theirs to read, and is not unread.
   *
   * @param former the membership that the user once had here, whose number and markers go on
   * @param numbers asked for a number if there is no former membership
   */
  public static MembershipChange admit(
      Conversation conversation,
      UserId user,
      Role role,
      Optional<Membership> former,
      LongSupplier numbers,
      Instant now) {
    var after = revised(conversation, 1);
    var membership =
        former
            .map(Membership::toBuilder)
            .orElseGet(
                () ->
                    Membership.builder()
                        .conversationId(after.id())
                        .userId(user)
                        .number(numbers.getAsLong()));
    return new MembershipChange(
        after,
        membership
            .role(role)
            .joinedAt(now)
            .joinedSeq(after.lastSeq())
            .leftAt(null)
            .rev(after.rev())
            .build(),
        Optional.empty());
  }

  /** Ends an active membership. */
  public static MembershipChange end(
      Conversation conversation, Membership membership, Instant now) {
    var after = revised(conversation, -1);
    return new MembershipChange(
        after,
        membership.toBuilder().leftAt(now).rev(after.rev()).build(),
        Optional.of(membership.role()));
  }

  /** Gives an active member another role. */
  public static MembershipChange appoint(
      Conversation conversation, Membership membership, Role role) {
    var after = revised(conversation, 0);
    return new MembershipChange(
        after,
        membership.toBuilder().role(role).rev(after.rev()).build(),
        Optional.of(membership.role()));
  }

  public boolean isJoin() {
    return formerRole.isEmpty();
  }

  /** The higher of the roles before and after. Whoever may know of that role is told of this. */
  public Role prominence() {
    return formerRole
        .filter(role -> Ranks.outranks(role, membership.role()))
        .orElse(membership.role());
  }

  /** Whether the member could invite until now, and no longer can. */
  public boolean endsRightToInvite() {
    return prominence().isStaff() && !(membership.isActive() && membership.role().isStaff());
  }

  private static Conversation revised(Conversation conversation, int joined) {
    return Revs.next(conversation).memberCount(conversation.memberCount() + joined).build();
  }
}
