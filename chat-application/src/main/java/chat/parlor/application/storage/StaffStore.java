package chat.parlor.application.storage;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import java.util.Collection;
import java.util.List;

/**
 * Port: a copy of each membership as it last was when it concerned a room's staff. That is all that
 * the plain members of a channel may know of it.
 */
public interface StaffStore {
  /** Inserts it, or replaces the one of the same user and conversation. */
  void save(Membership membership);

  /** The copies whose {@code rev} is above {@code rev}, in that order. */
  List<Membership> changedSince(ConversationId conversation, long rev, int limit);

  /** The present owner of each of these that has one, in any order. */
  List<Membership> owners(Collection<ConversationId> conversations);
}
