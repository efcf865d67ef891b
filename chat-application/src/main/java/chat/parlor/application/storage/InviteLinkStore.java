package chat.parlor.application.storage;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.InviteLink;
import chat.parlor.domain.room.InviteLinkId;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.Optional;

/** Port: invite links. One that is revoked is deleted. */
public interface InviteLinkStore {
  /** Stores a new link. Its token is kept as it is, since a room's staff can list it. */
  void insert(InviteLink link);

  /** Adds one to a link's uses. Parlor has checked its limit, under the room's lock. */
  void countUse(InviteLinkId id);

  /** The link with exactly this token, though it has expired or is used up. */
  Optional<InviteLink> findByToken(String token);

  /** A room's links whose numbers are below this one, highest first. */
  List<InviteLink> of(ConversationId room, long beforeNumber, int limit);

  /** Deletes it, if it is this room's. */
  void delete(ConversationId room, InviteLinkId id);

  /** Deletes every link to this room that this user made. */
  void deleteAllBy(ConversationId room, UserId creator);
}
