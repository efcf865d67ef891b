package chat.parlor.application.internal.room;

import chat.parlor.application.event.Event;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.user.UserId;
import java.util.List;

/** Stores what becomes of invitations, and tells the two whom each concerns. */
final class InvitationChanges {
  private InvitationChanges() {}

  static InvitationView open(Batch batch, Invitation invitation) {
    batch.invitations().insert(invitation);
    return announce(batch, List.of(invitation)).get(0);
  }

  static void close(Batch batch, Invitation invitation, InvitationStatus status) {
    var closed = invitation.toBuilder().status(status).build();
    batch.invitations().saveStatus(closed);
    announce(batch, List.of(closed));
  }

  /** Closes the user's open invitation to this room, if they have one. */
  static void closeFor(Batch batch, ConversationId room, UserId invitee, InvitationStatus status) {
    batch
        .invitations()
        .findOpen(room, invitee, batch.now())
        .ifPresent(open -> close(batch, open, status));
  }

  /** For a room that is being deleted. The rows go with the rest of it, so none is written. */
  static void announceEndOfAll(Batch batch, ConversationId room) {
    var open = batch.invitations().openTo(room, batch.now(), Long.MAX_VALUE, Integer.MAX_VALUE);
    announce(
        batch,
        open.stream()
            .map(one -> one.toBuilder().status(InvitationStatus.REVOKED).build())
            .toList());
  }

  private static List<InvitationView> announce(Batch batch, List<Invitation> invitations) {
    var views = InvitationViews.of(batch, invitations);
    batch.announce(
        audience -> {
          for (var view : views) {
            var event = new Event.InvitationUpdated(view);
            audience.tell(view.invitation().inviteeId(), event);
            audience.tellMember(view.invitation().roomId(), view.invitation().inviterId(), event);
          }
        });
    return views;
  }
}
