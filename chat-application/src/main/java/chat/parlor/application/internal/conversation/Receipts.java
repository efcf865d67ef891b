package chat.parlor.application.internal.conversation;

import chat.parlor.application.internal.notice.Notice;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.storage.ReceiptStore.Marker;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.conversation.internal.Signals;
import chat.parlor.domain.user.UserId;
import java.util.function.Function;

/** Moves read and delivery markers, and notes the times that they give to direct messages. */
final class Receipts {
  private Receipts() {}

  /** Moves a member's markers as {@code rule} says. */
  static Command<Membership> move(ConversationId id, UserId user, Function<Seat, Membership> rule) {
    return Command.in(
        id,
        batch -> {
          var seat = batch.seat(id, user);
          var after = rule.apply(seat);
          if (after.equals(seat.membership())) return after;
          batch.memberships().save(after);
          if (seat.conversation().kind() == ConversationKind.DIRECT) noteTimes(batch, seat, after);
          var conversation = seat.conversation();
          batch.announce(
              new Notice.Receipt(after, conversation.rev(), Signals.areCarriedBy(conversation)));
          return after;
        });
  }

  private static void noteTimes(Batch batch, Seat seat, Membership after) {
    var before = seat.membership();
    var at = seat.markedAt(batch.now());
    if (after.deliveredSeq() > before.deliveredSeq()) {
      batch
          .receipts()
          .advance(
              after.conversationId(), after.userId(), Marker.DELIVERED, after.deliveredSeq(), at);
    }
    if (after.readSeq() > before.readSeq()) {
      batch
          .receipts()
          .advance(after.conversationId(), after.userId(), Marker.READ, after.readSeq(), at);
    }
  }
}
