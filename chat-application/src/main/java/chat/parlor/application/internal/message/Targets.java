package chat.parlor.application.internal.message;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.message.Target;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.Pair;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.room.internal.Visit;
import chat.parlor.domain.user.UserId;
import java.util.Optional;

/** Resolves a {@link Target}. */
final class Targets {
  private Targets() {}

  /** The access check, which also holds a target that asks for a room to being one. */
  static Seat seat(
      Target target, Conversation conversation, UserId user, Optional<Membership> membership) {
    return target.roomOnly()
        ? new Visit(conversation, user, membership).seat()
        : Seat.of(conversation, membership);
  }

  /** The user's seat at the target. Empty if it is a user with whom they have no conversation. */
  static Optional<Seat> find(Stores stores, Target target, UserId user) {
    if (target.userId().isPresent()) {
      var pair = new Pair(user, target.userId().get());
      var seat =
          stores.conversations().findDirect(user, pair.other()).map(id -> stores.seat(id, user));
      if (seat.isEmpty()) stores.user(pair.other());
      return seat;
    }
    var id = target.conversationId().orElseThrow();
    return Optional.of(
        seat(target, stores.conversation(id), user, stores.memberships().find(id, user)));
  }
}
