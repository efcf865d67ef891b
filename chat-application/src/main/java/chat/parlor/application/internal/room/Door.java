package chat.parlor.application.internal.room;

import chat.parlor.application.internal.conversation.Members;
import chat.parlor.application.internal.conversation.OwnViews;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.room.Room;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.conversation.internal.Reader;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.room.internal.Applicant;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Profiles;
import java.util.Optional;

/** Every change to a room's members goes through here, with all that must follow from it. */
final class Door {
  private Door() {}

  /** A user, who must exist, at a room that the batch has locked. */
  static Applicant applicant(Batch batch, ConversationId room, UserId user) {
    return new Applicant(
        batch.conversation(room),
        batch.user(user),
        batch.memberships().find(room, user),
        batch.bans().isBanned(room, user));
  }

  /** One who is banned from the site, or deleted, lets nobody in. */
  static boolean isFreeToAct(Batch batch, UserId inviter) {
    return batch
        .users()
        .find(inviter)
        .filter(user -> Profiles.isActive(user, batch.now()))
        .isPresent();
  }

  static void apply(Batch batch, MembershipChange change) {
    var room = Members.apply(batch, change);
    var membership = change.membership();
    if (change.isJoin()) {
      // However they came in, their invitation must not let them back in after a removal.
      InvitationChanges.closeFor(batch, room.id(), membership.userId(), InvitationStatus.ACCEPTED);
      OwnViews.change(batch, new Seat(room, membership), Reader::restore);
    }
    if (change.endsRightToInvite()) {
      batch.inviteLinks().deleteAllBy(room.id(), membership.userId());
      InvitationChanges.close(
          batch,
          batch.invitations().openFrom(room.id(), membership.userId(), batch.now()),
          InvitationStatus.REVOKED);
    }
  }

  /** Applies a join, if there is one, and gives the room as its member now sees it. */
  static Room enter(Batch batch, ConversationId room, Optional<MembershipChange> join) {
    join.ifPresent(change -> apply(batch, change));
    return new SeenRoom(batch.conversation(room), true);
  }
}
