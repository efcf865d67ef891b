package chat.parlor.application.user;

import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.User;
import java.util.Optional;

/** A user's profile, with what only they are shown. */
public interface OwnProfile {
  User user();

  Privacy privacy();

  /** Empty for a user who has no account here. */
  Optional<Account> account();
}
