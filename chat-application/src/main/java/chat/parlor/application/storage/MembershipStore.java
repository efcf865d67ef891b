package chat.parlor.application.storage;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Port: memberships, one for each user and conversation, kept after leaving. */
public interface MembershipStore {
  /** Inserts it, or replaces the one of the same user and conversation. */
  void save(Membership membership);

  /** The user's membership of the conversation, ended or not. Empty if they never had one. */
  Optional<Membership> find(ConversationId conversation, UserId user);

  /** Those of these users who are active members of the conversation. */
  Set<UserId> activeAmong(ConversationId conversation, Collection<UserId> users);

  /** The user's active memberships, in any order. Those of a deleted room may be among them. */
  List<Membership> ofUser(UserId user);

  /** All memberships of these conversations, in any order. Asked of small conversations only. */
  List<Membership> ofConversations(Collection<ConversationId> conversations);

  /** Active memberships, in order of number, less the first {@code offset}. */
  List<Membership> active(ConversationId conversation, long afterNumber, int offset, int limit);

  /** How many {@link #active} would give with no offset and no limit. */
  long countActive(ConversationId conversation, long afterNumber);

  /** Memberships, ended ones too, whose {@code rev} is above {@code rev}, in that order. */
  List<Membership> changedSince(ConversationId conversation, long rev, int limit);

  /**
   * The two memberships whose read markers are furthest, and the two whose delivery markers are,
   * ended ones too. One may be there twice. It may read all of the conversation's memberships.
   */
  List<Membership> furthest(ConversationId conversation);
}
