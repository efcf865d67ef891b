package chat.parlor.application.room;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.user.User;

/** An invitation, with what its invitee needs in order to answer it. */
public interface InvitationView {
  Invitation invitation();

  /** The room, even if it is private. */
  Conversation room();

  User inviter();

  default InvitationId id() {
    return invitation().id();
  }
}
