package chat.parlor.application.account;

import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.user.User;
import java.time.Duration;

/** The tokens of a login, with whose they are. */
public interface Grant {
  String accessToken();

  /** How long the access token lasts from now. */
  Duration expiresIn();

  /** Stored only as a hash, so it cannot be shown again. */
  String refreshToken();

  Login login();

  User user();

  Account account();
}
