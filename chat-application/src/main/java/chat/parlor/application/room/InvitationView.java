package chat.parlor.application.room;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.user.User;
import java.util.Objects;

/** An invitation, with what its invitee needs in order to answer it. */
public interface InvitationView {
  /** Makes one, as for a test of a listener. It equals Parlor's own if it says the same. */
  static InvitationView of(Invitation invitation, Conversation room, User inviter) {
    return new SeenInvitation(
        Objects.requireNonNull(invitation, "invitation"),
        Objects.requireNonNull(room, "room"),
        Objects.requireNonNull(inviter, "inviter"));
  }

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
