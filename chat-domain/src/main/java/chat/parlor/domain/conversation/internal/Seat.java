package chat.parlor.domain.conversation.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Optional;

/** An active member in a conversation. To hold one is to have passed the access check. */
public record Seat(Conversation conversation, Membership membership) {
  public Seat {
    if (!membership.isActive()) throw turnAway(conversation);
  }

  /** Admits a member. To anyone else a public room is forbidden, and all else does not exist. */
  public static Seat of(Conversation conversation, Optional<Membership> membership) {
    return new Seat(conversation, membership.orElseThrow(() -> turnAway(conversation)));
  }

  /** Whether a user with this membership, or with none, may know that the conversation exists. */
  public static boolean canSee(Conversation conversation, Optional<Membership> membership) {
    return conversation.isPublic() || membership.filter(Membership::isActive).isPresent();
  }

  private static Refusal turnAway(Conversation conversation) {
    return conversation.isPublic() ? Refusals.notMember() : Refusals.conversationNotFound();
  }

  public UserId userId() {
    return membership.userId();
  }

  /** The membership once all up to {@code seq} is read, and so delivered too. */
  public Membership read(long seq) {
    return delivered(seq).toBuilder().readSeq(Math.max(seq, membership.readSeq())).build();
  }

  /** The membership once all up to {@code seq} has reached one of the member's devices. */
  public Membership delivered(long seq) {
    if (seq < 0 || seq > conversation.lastSeq()) {
      throw Refusal.invalid(
          "seq", "must be from 0 to the conversation's last_seq, " + conversation.lastSeq());
    }
    return membership.toBuilder().deliveredSeq(Math.max(seq, membership.deliveredSeq())).build();
  }

  /** When a marker moves: now, or if the clock is behind the newest message, at that message. */
  public Instant markedAt(Instant now) {
    return conversation.lastMessageAt().filter(now::isBefore).orElse(now);
  }
}
