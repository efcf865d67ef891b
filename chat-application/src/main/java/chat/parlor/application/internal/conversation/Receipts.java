package chat.parlor.application.internal.conversation;

import chat.parlor.application.event.Event;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.storage.ReceiptStore.Marker;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.function.Function;

/** Read and delivery markers, and the times that they give to direct messages. */
public final class Receipts {
  private Receipts() {}

  /** These messages, with the times at which the direct ones were delivered and read. */
  public static List<Message> stamp(Stores stores, List<Message> messages) {
    var direct = messages.stream().filter(message -> message.receiverId().isPresent()).toList();
    if (direct.isEmpty()) return messages;
    var delivered = stores.receipts().reachedAt(Marker.DELIVERED, direct);
    var read = stores.receipts().reachedAt(Marker.READ, direct);
    return messages.stream()
        .map(
            message ->
                message.toBuilder()
                    .deliveredAt(delivered.get(message.id()))
                    .readAt(read.get(message.id()))
                    .build())
        .toList();
  }

  public static Message stamp(Stores stores, Message message) {
    return stamp(stores, List.of(message)).get(0);
  }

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
          var event = new Event.Receipt(after);
          batch.announce(
              audience -> {
                audience.tell(user, event);
                audience.signal(id, user, event);
              });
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
