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

  /**
   * Another refresh token of this login, in the {@link TokenFormat}, for clients that read a
   * token's claims. It expires when the login would if this were its last refresh, so each grant
   * has a new one. It is no access token.
   */
  String signedRefreshToken();

  Login login();

  User user();

  Account account();
}
