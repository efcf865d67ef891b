package chat.parlor.application.user;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.Map;

/**
 * Users as the acting user may see them. A hidden avatar is absent, and hidden presence reads as
 * offline with no last seen time.
 */
public interface People {
  /** A profile, or the refusal {@code user_not_found}. */
  User get(UserId id);

  /**
   * Many profiles at once, such as the senders of a page of messages. A deleted user is there as
   * {@linkplain User#isDeleted() what is left of them}. Ids of nobody are left out.
   */
  Map<UserId, User> getAll(Collection<UserId> ids);

  /**
   * Users whose username or display name contains {@code query}, ignoring case and accents, in
   * order of username. An empty query matches everyone.
   */
  Page<User> search(String query, PageRequest page);

  /** Whether a user is online, or the refusal {@code user_not_found}. */
  Presence presence(UserId id);

  /** The presence of up to 100 users, in the order given. Ids of nobody are left out. */
  Map<UserId, Presence> presence(Collection<UserId> ids);

  /** {@link #search} among those whom the acting user sees online. */
  Page<User> searchOnline(String query, PageRequest page);
}
