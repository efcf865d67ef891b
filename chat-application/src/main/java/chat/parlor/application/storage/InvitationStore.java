package chat.parlor.application.storage;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Port: personal invitations. An open one is pending, and expires after {@code now}. */
public interface InvitationStore {
  /** Stores a new invitation. Earlier ones of the same invitee to the same room stay. */
  void insert(Invitation invitation);

  /** Gives each of these invitations this status, and changes nothing else. */
  void saveStatus(Collection<InvitationId> ids, InvitationStatus status);

  /** The invitation with this id, whatever its status and though it has expired. */
  Optional<Invitation> find(InvitationId id);

  /** The invitee's open invitation to this room, of which there is at most one. */
  Optional<Invitation> findOpen(ConversationId room, UserId invitee, Instant now);

  /** A user's open ones to rooms that are not deleted, in any order. */
  List<Invitation> openFor(UserId invitee, Instant now);

  /** A room's open ones, highest number first. */
  List<Invitation> openTo(ConversationId room, Instant now, long beforeNumber, int limit);

  /** The open ones to a room that this user sent, in any order. */
  List<Invitation> openFrom(ConversationId room, UserId inviter, Instant now);
}
