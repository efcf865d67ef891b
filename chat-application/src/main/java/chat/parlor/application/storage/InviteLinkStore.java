package chat.parlor.application.storage;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.InviteLink;
import chat.parlor.domain.room.InviteLinkId;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.Optional;

/** Port: invite links. One that is revoked is deleted. */
public interface InviteLinkStore {
  void insert(InviteLink link);

  void countUse(InviteLinkId id);

  Optional<InviteLink> findByToken(String token);

  /** A room's, highest number first. */
  List<InviteLink> of(ConversationId room, long beforeNumber, int limit);

  /** Deletes it, if it is this room's. */
  void delete(ConversationId room, InviteLinkId id);

  void deleteAllBy(ConversationId room, UserId creator);
}
