package chat.parlor.domain.message.internal;

import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.Message;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A member who may pin: the staff of a room, or anyone in another kind of conversation. */
public record Pinner(Seat seat) {
  private static final int MAX_PINS = 250;

  public Pinner {
    if (seat.conversation().kind().isRoom() && !seat.membership().role().isStaff()) {
      throw Refusals.notAllowed("Only the room's owner and admins may pin and unpin.");
    }
  }

  /**
   * Pins a message later than all that are {@code pinned}. Empty if it is among them.
   *
   * @param inSight how many of those the member sees. Only they count toward the limit, for the
   *     member could not find the rest to unpin them
   */
  public Optional<MessageChange> pin(
      Message message, List<Message> pinned, int inSight, Instant now) {
    if (message.isDeleted()) throw Refusals.messageDeleted();
    if (message.isPinned()) return Optional.empty();
    if (inSight >= MAX_PINS) throw Refusals.tooManyPins(MAX_PINS);
    return Optional.of(after(pinned, message, now));
  }

  /**
   * Makes a message the latest of those {@code pinned}, whether or not it is among them. Empty if
   * it is the latest already. {@link #displaced} keeps the limit.
   */
  public Optional<MessageChange> pinAsLatest(Message message, List<Message> pinned, Instant now) {
    if (message.isDeleted()) throw Refusals.messageDeleted();
    if (message.isPinned() && message.pinnedAt().equals(latest(pinned))) return Optional.empty();
    return Optional.of(after(pinned, message, now));
  }

  /** The pin that makes way for this message: the oldest in sight, once those are at the limit. */
  public static Optional<Message> displaced(Message message, List<Message> inSight) {
    if (message.isPinned() || inSight.size() < MAX_PINS) return Optional.empty();
    return inSight.stream().min(Comparator.comparing(one -> one.pinnedAt().orElseThrow()));
  }

  /** Empty if it is not pinned. */
  public Optional<MessageChange> unpin(Message message) {
    if (!message.isPinned()) return Optional.empty();
    return Optional.of(
        MessageChange.of(seat.conversation(), message.toBuilder().pinnedAt(null).pinnedBy(null)));
  }

  private MessageChange after(List<Message> pinned, Message message, Instant now) {
    return MessageChange.of(
        seat.conversation(),
        message.toBuilder().pinnedAt(Times.after(latest(pinned), now)).pinnedBy(seat.userId()));
  }

  private static Optional<Instant> latest(List<Message> pinned) {
    return pinned.stream().flatMap(one -> one.pinnedAt().stream()).max(Instant::compareTo);
  }
}
