package chat.parlor.application.account;

import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.user.User;
import java.time.Duration;

/** The tokens of a login, with whose they are. Its {@code toString} leaves the tokens out. */
public interface Grant {
  /** The bearer token for calls. It stops working when it expires, or when its login ends. */
  String accessToken();

  /** How long the access token lasts from when it was issued. */
  Duration expiresIn();

  /**
   * The secret for {@link Accounts#refresh} and {@link Accounts#logout}. It is stored only as a
   * hash, so it cannot be shown again.
   */
  String refreshToken();

  /**
   * Another refresh token of this login, in the {@link TokenFormat}, for clients that read a
   * token's claims. It expires when the login would if this were its last refresh, so each grant
   * has a new one. It is no access token.
   */
  String signedRefreshToken();

  /** The login that the tokens belong to, with its new expiry. */
  Login login();

  /** The profile of whoever signed in, as they see it themselves. */
  User user();

  /** Their email and the state of their second factor, when this was issued. */
  Account account();
}
