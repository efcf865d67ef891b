package chat.parlor.application.room;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.user.User;

/** An invitation, with what its invitee needs in order to answer it. */
public interface InvitationView {
  /** Whom it is for, its status, and when it expires. */
  Invitation invitation();

  /** The room, even if it is private. */
  Conversation room();

  /** The profile of whoever sent it, as far as the viewer may see it. */
  User inviter();

  /** The id of the {@link #invitation()}, by which it is answered or revoked. */
  default InvitationId id() {
    return invitation().id();
  }
}
