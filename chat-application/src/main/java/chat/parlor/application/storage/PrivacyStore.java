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
  /** Replaces all the settings of a user who exists, and leaves their lists. */
  void save(UserId user, Privacy privacy);

  /** Puts {@code other} on one of the owner's lists. Fails if they are on it. */
  void add(UserId owner, ListKind list, UserId other);

  /** Takes {@code other} off one of the owner's lists, if they are on it. */
  void remove(UserId owner, ListKind list, UserId other);

  /** Empties the user's lists, and takes the user off everyone's. */
  void removeAll(UserId user);

  /** All that a user, who exists, has chosen. */
  Choices of(UserId user);

  /** How each of these users that exists stands toward {@code viewer}. */
  Map<UserId, Ties> toward(UserId viewer, Collection<UserId> users);

  /** The lists of other users that a user keeps. Later releases may add lists. */
  enum ListKind {
    /** Those whom the owner's {@code CONTACTS} settings admit. */
    CONTACTS,
    /** Those whom the owner has blocked. */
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
