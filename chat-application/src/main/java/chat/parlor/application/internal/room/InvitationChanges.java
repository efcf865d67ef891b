package chat.parlor.application.internal.room;

import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.application.internal.notice.Portrait;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.user.UserId;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;

/** Stores what becomes of invitations, and tells the two whom each concerns. */
public final class InvitationChanges {
  private InvitationChanges() {}

  static InvitationView open(Batch batch, Invitation invitation) {
    batch.invitations().insert(invitation);
    announce(batch, List.of(invitation));
    return InvitationViews.of(batch, invitation.inviterId(), List.of(invitation)).get(0);
  }

  public static void close(Batch batch, List<Invitation> invitations, InvitationStatus status) {
    if (invitations.isEmpty()) return;
    batch.invitations().saveStatus(invitations.stream().map(Invitation::id).toList(), status);
    announce(batch, withStatus(invitations, status));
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
        .ifPresent(open -> close(batch, List.of(open), status));
  }

  /** For a room that is being deleted. The rows go with the rest of it, so none is written. */
  static void announceEndOfAll(Batch batch, ConversationId room) {
    var open = batch.invitations().openTo(room, batch.now(), Long.MAX_VALUE, Integer.MAX_VALUE);

    announce(batch, withStatus(open, InvitationStatus.REVOKED));
  }

  private static List<Invitation> withStatus(
      List<Invitation> invitations, InvitationStatus status) {
    return invitations.stream().map(one -> one.toBuilder().status(status).build()).toList();
  }

  /** Reads each inviter once, however many invitations they sent. */
  private static void announce(Batch batch, List<Invitation> invitations) {
    var inviters = new HashMap<UserId, Portrait>();
    for (var one : invitations) {
      var inviter = inviters.computeIfAbsent(one.inviterId(), id -> Regards.portrait(batch, id));
      batch.announce(new Notice.InvitationChanged(one, batch.conversation(one.roomId()), inviter));
    }
  }
}
