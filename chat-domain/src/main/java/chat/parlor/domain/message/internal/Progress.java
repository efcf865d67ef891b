package chat.parlor.domain.message.internal;

import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.Anonymity;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.message.Delivery;
import chat.parlor.domain.message.Message;
import java.util.List;
import java.util.function.Supplier;

/** The markers by which a member may judge how far the messages of a conversation have come. */
public record Progress(List<Membership> markers) {
  /** A plain member of a channel learns nothing of the others, and so goes by their own. */
  public static Progress seenFrom(Seat seat, Supplier<List<Membership>> furthest) {
    boolean isAlone = Anonymity.covers(seat.conversation(), seat.membership().role());
    return new Progress(isAlone ? List.of(seat.membership()) : furthest.get());
  }

  public Delivery of(Message message) {
    var others = markers.stream().filter(one -> !one.userId().equals(message.senderId())).toList();
    if (others.stream().anyMatch(one -> one.readSeq() >= message.seq())) return Delivery.READ;
    return others.stream().anyMatch(one -> one.deliveredSeq() >= message.seq())
        ? Delivery.DELIVERED
        : Delivery.SENT;
  }
}
