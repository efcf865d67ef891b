package chat.parlor.domain.conversation.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Optional;
import java.util.function.LongSupplier;

/** A membership that has changed, and its conversation with the {@code rev} that this took. */
public record MembershipChange(Conversation conversation, Membership membership) {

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
            .build());
  }

  /** Ends an active membership. */
  public static MembershipChange end(
      Conversation conversation, Membership membership, Instant now) {
    var after = revised(conversation, -1);
    return new MembershipChange(after, membership.toBuilder().leftAt(now).rev(after.rev()).build());
  }

  private static Conversation revised(Conversation conversation, int joined) {
    return conversation.toBuilder()
        .rev(conversation.rev() + 1)
        .memberCount(conversation.memberCount() + joined)
        .build();
  }
}
