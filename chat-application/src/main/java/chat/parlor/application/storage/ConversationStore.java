package chat.parlor.application.storage;

import chat.parlor.domain.SearchKey;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Port: conversations of every kind. One that is marked as deleted is never among the results. */
public interface ConversationStore {
  /**
   * Locks these conversations until the transaction ends, in an order that all nodes share.
   *
   * @return the latest committed {@code rev} of each that exists
   */
  Map<ConversationId, Long> lock(Collection<ConversationId> ids);

  /**
   * Stores a new conversation. Fails if its handle is taken, or if its pair, or for saved notes its
   * creator, has one.
   */
  void insert(Conversation conversation);

  /** Stores the {@code rev}, last {@code seq}, last message time and member count of each. */
  void advance(Collection<Conversation> conversations);

  /**
   * Stores what the staff of a room choose, and when that changed. Fails if the handle is taken.
   */
  void saveSettings(Conversation room);

  /** The conversation with this id, of any kind and without a lock. Empty if there is none. */
  Optional<Conversation> find(ConversationId id);

  /** The same as {@link #find}, by its number. */
  Optional<Conversation> findByNumber(long number);

  /** Those of these that exist, in any order. */
  List<Conversation> findAll(Collection<ConversationId> ids);

  /** Those of every kind whose numbers are above this one, lowest first. */
  List<Conversation> all(long afterNumber, int limit);

  /** The direct conversation of two users, given in either order. */
  Optional<ConversationId> findDirect(UserId one, UserId other);

  /** The user's saved notes. Empty until they have been made. */
  Optional<ConversationId> findSaved(UserId user);

  /** The room that has this handle, ignoring case. */
  Optional<ConversationId> findByHandle(String handle);

  /** Those in which the user is an active member, in any order. */
  List<Conversation> ofMember(UserId user);

  /**
   * Public ones for which the {@link SearchKey} of the name, the handle or the description contains
   * {@code key}, in order of number, less the first {@code offset}.
   */
  List<Conversation> discover(String key, long afterNumber, int offset, int limit);

  /** How many {@link #discover} would give with no offset and no limit. */
  long countDiscoverable(String key, long afterNumber);
}
