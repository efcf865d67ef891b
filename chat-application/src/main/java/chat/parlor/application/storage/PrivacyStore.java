package chat.parlor.application.storage;

import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.Map;
import java.util.Set;

/**
 * Port: users' privacy settings, contacts and blocks. A new user admits everyone, and lists nobody.
 */
public interface PrivacyStore {
  void save(UserId user, Privacy privacy);

  /** Fails if {@code other} is on that list of the owner's. */
  void add(UserId owner, ListKind list, UserId other);

  void remove(UserId owner, ListKind list, UserId other);

  /** Empties the user's lists, and takes the user off everyone's. */
  void removeAll(UserId user);

  /** All that a user, who exists, has chosen. */
  Choices of(UserId user);

  /** How each of these users that exists stands toward {@code viewer}. */
  Map<UserId, Ties> toward(UserId viewer, Collection<UserId> users);

  /** The two lists that a user keeps. */
  enum ListKind {
    CONTACTS,
    BLOCKS
  }

  /** One user's settings and lists. */
  record Choices(Privacy privacy, Set<UserId> contacts, Set<UserId> blocked) {}

  /**
   * A user's settings, whether the viewer is on each of their lists, and whether the viewer has
   * blocked them.
   */
  record Ties(Privacy privacy, boolean isContact, boolean blocks, boolean isBlocked) {}
}
