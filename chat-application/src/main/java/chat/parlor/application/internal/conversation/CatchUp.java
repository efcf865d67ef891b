package chat.parlor.application.internal.conversation;

import chat.parlor.application.conversation.Changes;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.hub.Hub;
import chat.parlor.application.storage.ViewStore.Hidden;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.Anonymity;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** What changed in a conversation after a {@code rev}. */
record CatchUp(
    ConversationView conversation,
    List<Message> messages,
    List<Member> members,
    List<MessageId> hidden,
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
    var sight = Sight.from(stores, seat);
    var view = new Views(stores, hub, seat.userId()).of(sight);
    if (since == conversation.rev()) {
      return new CatchUp(view, List.of(), List.of(), List.of(), since, false);
    }

    var messages =
        stores.messages().changedSince(conversation, since, view.ownView().clearedSeq(), limit + 1);
    var memberships = memberships(stores, seat, since, limit + 1);
    List<Hidden> hidden =
        view.ownView().hiddenCount() == 0
            ? List.of()
            : stores.views().hiddenSince(seat.membership(), since, limit + 1);
    var revs =
        Stream.of(
                messages.stream().map(Message::rev),
                memberships.stream().map(Membership::rev),
                hidden.stream().map(Hidden::rev))
            .flatMap(some -> some)
            .sorted()
            .toList();
    boolean more = revs.size() > limit;
    long upTo = more ? revs.get(limit - 1) : conversation.rev();
    return new CatchUp(
        view,
        sight.stamp(sight.visible(upTo(upTo, messages, Message::rev))),
        Members.of(stores, hub, seat.userId(), upTo(upTo, memberships, Membership::rev)),
        upTo(upTo, hidden, Hidden::rev).stream().map(Hidden::message).toList(),
        upTo,
        more);
  }

  private static List<Membership> memberships(Stores stores, Seat seat, long since, int limit) {
    var id = seat.conversation().id();
    var own = seat.membership();
    if (!Anonymity.covers(seat.conversation(), own.role())) {
      return stores.memberships().changedSince(id, since, limit);
    }
    // One more, because the copy from the member's own time as an admin is left out.
    var staff =
        stores.staff().changedSince(id, since, limit + 1).stream()
            .filter(copy -> !copy.userId().equals(own.userId()));
    return Stream.concat(staff, Stream.of(own).filter(self -> self.rev() > since))
        .sorted(Comparator.comparingLong(Membership::rev))
        .toList();
  }

  private static <T> List<T> upTo(long rev, List<T> changes, ToLongFunction<T> revOf) {
    return changes.stream().filter(change -> revOf.applyAsLong(change) <= rev).toList();
  }
}
