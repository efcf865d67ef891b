package chat.parlor.application.admin;

import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.User;
import java.util.Optional;

/** A user, as administrators see them. */
public interface UserEntry {
  /** The profile, with any ban. */
  User user();

  /**
   * Their email and whether they have a second factor. Empty for a user who has no account here.
   */
  Optional<Account> account();
}
