package chat.parlor.domain.message.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.Revs;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.file.internal.UploadIds;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a member may write, and unwrite, in their conversation. */
public record Author(Seat seat) {

  /** Admits a user to a message. Where they may not know of it, the message does not exist. */
  public static Author at(Conversation conversation, Optional<Membership> membership) {
    if (!Seat.canSee(conversation, membership)) throw Refusals.messageNotFound();
    return new Author(Seat.of(conversation, membership));
  }

  /** Refuses a plain member of a channel. */
  public void requireVoice() {
    if (seat.conversation().kind() == ConversationKind.CHANNEL && !isStaff()) {
      throw Refusals.notAllowed("Only a channel's owner and admins may post in it.");
    }
  }

  /** Appends a message. Its time is after the previous one's, even if the clock is not. */
  public MessageChange post(
      MessageId id,
      long number,
      Body body,
      List<UserId> mentions,
      @Nullable ClientId clientId,
      Instant now) {
    requireVoice();
    var before = seat.conversation();
    var at = Times.after(before.lastMessageAt(), now);
    var after = Revs.next(before).lastSeq(before.lastSeq() + 1).lastMessageAt(at).build();
    var message =
        Message.builder()
            .id(id)
            .number(number)
            .conversationId(after.id())
            .isInRoom(after.kind().isRoom())
            .seq(after.lastSeq())
            .rev(after.rev())
            .senderId(seat.userId())
            .receiverId(after.otherThan(seat.userId()).orElse(null))
            .clientId(clientId == null ? null : clientId.value())
            .content(body.content().value())
            .contentType(body.type())
            .attachments(body.attachments())
            .replyToId(body.replyTo())
            .forwardedFrom(body.origin())
            .mentions(mentions)
            .createdAt(at);
    return new MessageChange(after, message.build());
  }

  /**
   * Replaces the text of the member's own message. A forward then names no author, for these are no
   * longer that author's words. Empty if that is its text already.
   */
  public Optional<MessageChange> edit(
      Message message, Content content, List<UserId> mentions, Instant now) {
    requireEditable(message);
    content.requireWordsUnless(message.contentType().isMedia() || !message.attachments().isEmpty());
    if (message.content().equals(content.value())) return Optional.empty();
    return revise(
        message.toBuilder()
            .content(content.value())
            .mentions(mentions)
            .forwardedFrom(null)
            .editedAt(Times.later(now, message.createdAt())));
  }

  /** Refuses to add these uploads to a message. It is asked before they are spent. */
  public void checkAttach(Message message, UploadIds uploads) {
    requireEditable(message);
    uploads.checkRoomBeside(message.attachments());
  }

  /** Adds what {@link #checkAttach} allowed. As with an edit, a forward then names no author. */
  public Optional<MessageChange> attach(Message message, List<Attachment> added) {
    var all = Stream.concat(message.attachments().stream(), added.stream()).toList();
    return revise(message.toBuilder().attachments(all).forwardedFrom(null));
  }

  /** Deletes a message for everyone. Empty if it is deleted already. */
  public Optional<MessageChange> delete(Message message, Instant now) {
    if (!wrote(message) && !isStaff()) {
      throw Refusals.notAllowed(
          "Only its sender, or a room's owner or admins, may delete a message.");
    }
    return MessageChange.erase(seat.conversation(), message, now);
  }

  /** Refuses a message that this member did not send, whatever their role. */
  public void requireOwn(Message message) {
    if (!wrote(message)) throw Refusals.notAllowed("Only its sender may do this to a message.");
  }

  private void requireEditable(Message message) {
    if (!wrote(message)) throw Refusals.notAllowed("Only its sender may edit a message.");
    requireVoice();
    if (message.isDeleted()) throw Refusals.messageDeleted();
  }

  private boolean isStaff() {
    return seat.membership().role().isStaff();
  }

  private boolean wrote(Message message) {
    return message.senderId().equals(seat.userId());
  }

  private Optional<MessageChange> revise(Message.Builder message) {
    return Optional.of(MessageChange.of(seat.conversation(), message));
  }
}
