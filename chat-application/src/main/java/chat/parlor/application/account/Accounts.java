package chat.parlor.application.account;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.Optional;

/**
 * Signing up and in. A host with users of its own needs none of this; without {@link
 * AccountOptions} every call is refused as {@code unsupported}.
 */
public interface Accounts {
  /**
   * Makes a user with an account. Username and email are trimmed, and compared ignoring case.
   *
   * @throws Refusal {@code invalid_input}, {@code username_taken} or {@code email_taken}
   */
  User register(Registration registration);

  /**
   * Begins a login, which lasts 30 days from the last use of its refresh token.
   *
   * @throws Refusal {@code invalid_credentials}, whether or not such an account exists, or {@code
   *     invalid_input} for a name that is blank, too long or not storable
   */
  Grant login(Credentials credentials);

  /**
   * Issues a new access token and prolongs the login. The refresh token stays the same.
   *
   * @throws Refusal {@code login_ended} if the token is not that of a live login
   */
  Grant refresh(String refreshToken);

  /**
   * Ends a login. Once this returns, its tokens are refused and no later change reaches its
   * subscriptions. A token that belongs to no login changes nothing.
   */
  void logout(String refreshToken);

  /**
   * The live login that an access token stands for.
   *
   * @throws Refusal {@code invalid_token}, {@code token_expired} or {@code login_ended}
   */
  Login authenticate(String accessToken);

  /** A user's account. Empty for a user of the host's. */
  Optional<Account> find(UserId user);
}
