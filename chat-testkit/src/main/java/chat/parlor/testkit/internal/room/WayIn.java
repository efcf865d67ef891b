package chat.parlor.testkit.internal.room;

import chat.parlor.Actor;
import chat.parlor.domain.conversation.ConversationId;

/** Each way by which a user can become a member of a room. */
enum WayIn {
  JOINING,
  BEING_ADDED,
  INVITATION,
  LINK;

  /** Has {@code staff} make what this way needs, and gives the one step that is then left. */
  Runnable prepare(Actor staff, ConversationId room, Actor user) {
    return switch (this) {
      case JOINING -> () -> user.rooms().join(room);
      case BEING_ADDED -> () -> staff.rooms().add(room, user.id());
      case INVITATION -> {
        var invitation = staff.invitations().invite(room, user.id());
        yield () -> user.invitations().accept(invitation.id());
      }
      case LINK -> {
        var link = staff.inviteLinks().create(room);
        yield () -> user.inviteLinks().join(link.token());
      }
    };
  }
}
