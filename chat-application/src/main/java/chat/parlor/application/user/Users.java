package chat.parlor.application.user;

import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.Optional;

/** The host's side of users. No user acts here, so no permission is checked. */
public interface Users {
  /**
   * Finds the user with this id of the host's, or makes one. It never changes an existing user, and
   * calls that race get the same one.
   *
   * @param externalId 1 to 255 characters, compared exactly
   * @param name the display name, cut to 64 characters. It is the username too if it is valid and
   *     free; otherwise a free username is derived from it
   */
  User ensure(String externalId, String name);

  /**
   * The user with this id of the host's, compared exactly. Empty if there is none, or they were
   * deleted.
   */
  Optional<User> find(String externalId);

  /** The user with this id, or the refusal {@code user_not_found}. */
  User get(UserId id);
}
