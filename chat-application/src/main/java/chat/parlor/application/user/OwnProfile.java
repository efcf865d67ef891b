package chat.parlor.application.user;

import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.Privacy;
import chat.parlor.domain.user.User;
import java.util.Optional;

/** A user's profile, with what only they are shown. */
public interface OwnProfile {
  /** The whole profile, with nothing hidden by its privacy settings. */
  User user();

  /** Whom they admit to their direct messages, presence, avatar and invitations. */
  Privacy privacy();

  /**
   * Their email and whether they have a second factor. Empty for a user who has no account here.
   */
  Optional<Account> account();
}
