package chat.parlor.domain.room.internal;

import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.user.UserId;
import java.time.Instant;

/** The user whom an invitation is for. To anyone else it does not exist. */
public record Invitee(UserId user, Invitation invitation) {
  public Invitee {
    if (!invitation.inviteeId().equals(user)) throw Refusals.invitationNotFound();
  }

  /** Whether declining changes anything: the second time it does not. */
  public boolean declines(Instant now) {
    if (invitation.status() == InvitationStatus.DECLINED) return false;
    requireOpen(invitation, now);
    return true;
  }

  static void requireOpen(Invitation invitation, Instant now) {
    if (invitation.status() != InvitationStatus.PENDING) throw Refusals.invitationClosed();
    if (!invitation.isOpenAt(now)) throw Refusals.invitationExpired();
  }
}
