package chat.parlor.application.internal.notification;

import chat.parlor.application.notification.Notification;
import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import java.time.Instant;
import java.util.Optional;

/** A notification, of a message or of an invitation. */
record Entry(
    Kind kind,
    long number,
    ConversationId conversationId,
    Instant createdAt,
    boolean isRead,
    Optional<Message> message,
    Optional<InvitationView> invitation)
    implements Notification {

  static Entry of(Kind kind, Message message, Membership reader) {
    return new Entry(
        kind,
        message.number(),
        message.conversationId(),
        message.createdAt(),
        message.seq() <= reader.readSeq(),
        Optional.of(message),
        Optional.empty());
  }

  static Entry of(InvitationView view) {
    var invitation = view.invitation();
    return new Entry(
        Kind.INVITATION,
        invitation.number(),
        invitation.roomId(),
        invitation.createdAt(),
        false,
        Optional.empty(),
        Optional.of(view));
  }

  Entry with(Message stamped) {
    return new Entry(
        kind, number, conversationId, createdAt, isRead, Optional.of(stamped), invitation);
  }
}
