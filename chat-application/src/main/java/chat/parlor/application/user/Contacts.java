package chat.parlor.application.user;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;

/**
 * Those whom the acting user's {@code CONTACTS} settings admit: at most 5,000. Nobody is told of
 * being one.
 */
public interface Contacts {
  /** The user's contacts, in order of username. */
  Page<User> list(PageRequest page);

  /**
   * Makes a user a contact, and gives their profile. Twice changes nothing.
   *
   * @throws Refusal {@code user_not_found}, {@code self_chosen} or {@code list_full}
   */
  User add(UserId user);

  /** {@link #add} for the user whose account has this email. */
  User addByEmail(String email);

  /** Takes a user off the list. It changes nothing if they are not a contact. */
  void remove(UserId user);
}
