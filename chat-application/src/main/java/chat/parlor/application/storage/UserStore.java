package chat.parlor.application.storage;

import chat.parlor.domain.SearchKey;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Port: users. What is left of a deleted one is found by id alone. */
public interface UserStore {
  /** Stores a new user. Fails if the username, ignoring case, or the external id is taken. */
  void insert(User user);

  /** Stores a changed profile, role or ban. Fails as {@link #insert} does. */
  void update(User user);

  /** The user with this id, deleted or not, without a lock. Empty if there is none. */
  Optional<User> find(UserId id);

  /**
   * The latest committed state of a user, which no other transaction changes until this one ends.
   */
  Optional<User> lock(UserId id);

  /** Those who have a ban, whether or not it has run out. */
  List<UserId> withBans();

  /** Those of these that exist, deleted or not, in any order. */
  List<User> findAll(Collection<UserId> ids);

  /** The ids of those who have these numbers. */
  Map<Long, UserId> idsOf(Collection<Long> numbers);

  /** The user with exactly this external id. Empty if there is none. */
  Optional<User> findByExternalId(String externalId);

  /** The user with this username, ignoring case. Empty if there is none. */
  Optional<User> findByUsername(String username);

  /** Those who have one of these usernames, which are in lower case, in any order. */
  List<User> findByUsernames(Collection<String> usernames);

  /**
   * Users for whom the {@link SearchKey} of the username or the display name contains {@code key},
   * and whose username in lower case comes after {@code after}, in that order, by code point.
   */
  List<User> search(String key, String after, int offset, int limit);

  /** How many {@link #search} finds in all. */
  long count(String key, String after);
}
