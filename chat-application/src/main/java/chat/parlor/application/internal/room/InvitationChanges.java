package chat.parlor.application.internal.room;

import chat.parlor.application.event.Event;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.stream.Stream;

/** Stores what becomes of invitations, and tells the two whom each concerns. */
public final class InvitationChanges {
  private InvitationChanges() {}

  static InvitationView open(Batch batch, Invitation invitation) {
    batch.invitations().insert(invitation);
    return announce(batch, invitation);
  }

  public static void close(Batch batch, Invitation invitation, InvitationStatus status) {
    var closed = invitation.toBuilder().status(status).build();
    batch.invitations().saveStatus(closed);
    announce(batch, closed);
  }

  /** The open invitations that either of two users has sent to the other. */
  public static List<Invitation> openBetween(Batch batch, UserId one, UserId other) {
    return Stream.of(one, other)
        .distinct()
        .flatMap(invitee -> batch.invitations().openFor(invitee, batch.now()).stream())
        .filter(open -> open.inviterId().equals(one) || open.inviterId().equals(other))
        .toList();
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

    for (var one : open) announce(batch, one.toBuilder().status(InvitationStatus.REVOKED).build());
  }

  /** Gives the invitation as its inviter sees it. */
  private static InvitationView announce(Batch batch, Invitation invitation) {
    var sent = InvitationViews.of(batch, invitation.inviterId(), List.of(invitation)).get(0);
    var received = InvitationViews.of(batch, invitation.inviteeId(), List.of(invitation)).get(0);
    batch.announce(
        audience -> {
          audience.tell(invitation.inviteeId(), new Event.InvitationUpdated(received));
          audience.tellMember(
              invitation.roomId(), invitation.inviterId(), new Event.InvitationUpdated(sent));
        });
    return sent;
  }
}
