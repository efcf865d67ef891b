package chat.parlor.application.storage;

import chat.parlor.domain.SearchKey;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Port: conversations of every kind. */
public interface ConversationStore {
  /**
   * Locks these conversations until the transaction ends, in an order that all nodes share.
   *
   * @return the latest committed {@code rev} of each that exists
   */
  Map<ConversationId, Long> lock(Collection<ConversationId> ids);

  /** Fails if it is a direct conversation and its pair has one. */
  void insert(Conversation conversation);

  /** Stores the {@code rev}, last {@code seq}, last message time and member count of each. */
  void advance(Collection<Conversation> conversations);

  Optional<Conversation> find(ConversationId id);

  /** The direct conversation of two users, given in either order. */
  Optional<ConversationId> findDirect(UserId one, UserId other);

  /** Those in which the user is an active member, in any order. */
  List<Conversation> ofMember(UserId user);

  /**
   * Public ones for which the {@link SearchKey} of the name or the description contains {@code
   * key}, in order of number.
   */
  List<Conversation> discover(String key, long afterNumber, int limit);
}
