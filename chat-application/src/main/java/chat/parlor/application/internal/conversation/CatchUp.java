package chat.parlor.application.internal.conversation;

import chat.parlor.application.conversation.Changes;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.hub.Hub;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.Message;
import java.util.List;
import java.util.stream.LongStream;

/** What changed in a conversation after a {@code rev}. */
record CatchUp(
    ConversationView conversation,
    List<Message> messages,
    List<Member> members,
    long rev,
    boolean more)
    implements Changes {
  private static final int MAX_LIMIT = 1_000;

  static void check(long since, int limit) {
    if (since < 0) throw Refusal.invalid("since", "must not be negative");
    if (limit < 1 || limit > MAX_LIMIT) {
      throw Refusal.invalid("limit", "must be from 1 to " + MAX_LIMIT);
    }
  }

  static CatchUp read(Stores stores, Hub hub, Seat seat, long since, int limit) {
    var conversation = seat.conversation();
    if (since > conversation.rev()) throw Refusals.cursorAhead(conversation.rev());
    var view = new Views(stores, hub, seat.userId()).of(seat);
    if (since == conversation.rev()) return new CatchUp(view, List.of(), List.of(), since, false);

    var messages = stores.messages().changedSince(conversation, since, limit + 1);
    var memberships = stores.memberships().changedSince(conversation.id(), since, limit + 1);
    long[] revs =
        LongStream.concat(
                messages.stream().mapToLong(Message::rev),
                memberships.stream().mapToLong(Membership::rev))
            .sorted()
            .toArray();
    boolean more = revs.length > limit;
    long upTo = more ? revs[limit - 1] : conversation.rev();
    return new CatchUp(
        view,
        Receipts.stamp(stores, messages.stream().filter(message -> message.rev() <= upTo).toList()),
        Members.of(
            stores,
            hub,
            memberships.stream().filter(membership -> membership.rev() <= upTo).toList()),
        upTo,
        more);
  }
}
