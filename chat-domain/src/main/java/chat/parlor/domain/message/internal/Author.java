package chat.parlor.domain.message.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a member may do to the messages of their conversation. */
public record Author(Seat seat) {

  /** Admits a user to a message. Where they may not know of it, the message does not exist. */
  public static Author at(Conversation conversation, Optional<Membership> membership) {
    if (!Seat.canSee(conversation, membership)) throw Refusals.messageNotFound();
    return new Author(Seat.of(conversation, membership));
  }

  /** Appends a message. Its time is after the previous one's, even if the clock is not. */
  public MessageChange post(
      MessageId id, long number, Content content, @Nullable ClientId clientId, Instant now) {
    var before = seat.conversation();
    var at =
        before.lastMessageAt().map(last -> later(now, last.plus(1, ChronoUnit.MICROS))).orElse(now);
    var after =
        before.toBuilder()
            .rev(before.rev() + 1)
            .lastSeq(before.lastSeq() + 1)
            .lastMessageAt(at)
            .build();
    var message =
        Message.builder()
            .id(id)
            .number(number)
            .conversationId(after.id())
            .seq(after.lastSeq())
            .rev(after.rev())
            .senderId(seat.userId())
            .receiverId(after.otherThan(seat.userId()).orElse(null))
            .clientId(clientId == null ? null : clientId.value())
            .content(content.value())
            .createdAt(at);
    return new MessageChange(after, message.build());
  }

  /** Replaces the text of the member's own message. Empty if that is its text already. */
  public Optional<MessageChange> edit(Message message, Content content, Instant now) {
    if (!wrote(message)) throw Refusals.notAllowed("Only its sender may edit a message.");
    if (message.isDeleted()) throw Refusals.messageDeleted();
    if (message.content().equals(content.value())) return Optional.empty();
    return Optional.of(
        revise(
            message.toBuilder()
                .content(content.value())
                .editedAt(later(now, message.createdAt()))));
  }

  /** Erases the text, and leaves the message its place. Empty if it is deleted already. */
  public Optional<MessageChange> delete(Message message, Instant now) {
    if (!wrote(message) && !seat.membership().role().outranks(Role.MEMBER)) {
      throw Refusals.notAllowed(
          "Only its sender, or a room's owner or admins, may delete a message.");
    }
    if (message.isDeleted()) return Optional.empty();
    return Optional.of(
        revise(message.toBuilder().content("").deletedAt(later(now, message.createdAt()))));
  }

  private boolean wrote(Message message) {
    return message.senderId().equals(seat.userId());
  }

  private MessageChange revise(Message.Builder message) {
    long rev = seat.conversation().rev() + 1;
    return new MessageChange(
        seat.conversation().toBuilder().rev(rev).build(), message.rev(rev).build());
  }

  private static Instant later(Instant one, Instant other) {
    return one.isAfter(other) ? one : other;
  }
}
