package chat.parlor.application.account;

import chat.parlor.application.identity.Caller;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.Optional;

/**
 * Signing up and in. A host with users of its own needs none of this; without {@link
 * AccountOptions} nobody has an account, and every call but {@link #find} and {@link #policy} is
 * refused as {@code unsupported}.
 */
public interface Accounts {
  /** The rules for signing up. Empty if there are no accounts. */
  Optional<AccountPolicy> policy();

  /**
   * Makes a user with an account. Username and email are trimmed, and compared ignoring case. The
   * address is mailed a link to verify it.
   *
   * @throws Refusal {@code invalid_input}, {@code username_taken}, {@code email_taken} or {@code
   *     registration_closed}
   */
  User register(Registration registration);

  /**
   * Begins a login, which lasts 30 days from the last use of its refresh token. A user's 101st ends
   * the one that was unused for longest.
   *
   * @throws Refusal {@code invalid_credentials} or {@code too_many_attempts}, whether or not such
   *     an account exists; {@code invalid_input} for a name that is blank, too long or not
   *     storable; and, after the right password only, {@code account_banned}, {@code
   *     email_not_verified}, {@code otp_required} or {@code invalid_otp}
   */
  Grant login(Credentials credentials);

  /**
   * {@link #login} for a client that keeps one token and no refresh token. The token and its login
   * last 24 hours. Since it can {@link #renew} itself, guard it like a refresh token.
   */
  RenewableGrant loginRenewable(Credentials credentials);

  /**
   * Prolongs a renewable login to 24 hours from now, and issues a token for as long. The token that
   * is given keeps its own expiry.
   *
   * @throws Refusal as {@link #authenticate} does, or {@code not_renewable} for the access token of
   *     any other login, and once the password has been changed through this one
   */
  RenewableGrant renew(String token);

  /**
   * Issues a new access token and prolongs the login. The refresh token stays the same.
   *
   * @throws Refusal {@code login_ended} if the token is not that of a live login
   */
  Grant refresh(String refreshToken);

  /**
   * Ends a login. Once this returns, its tokens are refused and no later change reaches its
   * subscriptions on this node. Other nodes end theirs within 5 seconds. A token that belongs to no
   * login changes nothing.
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

  /** The account of whoever holds a token, reached through that token's login. */
  OwnAccount of(Caller caller, Device device);

  /** The account of a user for whom the host vouches. This checks nothing. */
  OwnAccount of(UserId user, Device device);

  /**
   * Verifies the address to which this token was mailed. A token works once, within 24 hours.
   *
   * @throws Refusal {@code invalid_mail_token}, or {@code email_taken} if a pending address has
   *     been taken since
   */
  void verifyEmail(String token);

  /**
   * Mails a new link to verify the account with this email, if there is one that needs it. It
   * returns before it looks, so the caller learns nothing.
   *
   * @throws Refusal {@code invalid_input}, or {@code unsupported} without a {@link Mailer}
   */
  void resendVerification(String email);

  /**
   * Mails a link to reset the password of the account with this email, if there is one. It returns
   * before it looks, so the caller learns nothing.
   *
   * @throws Refusal {@code invalid_input}, or {@code unsupported} without a {@link Mailer}
   */
  void forgotPassword(String email);

  /**
   * Sets a new password, ends every login, voids every link, and lifts a lock on wrong passwords. A
   * second factor stays. A token works once, within 30 minutes.
   *
   * @throws Refusal {@code invalid_mail_token} or {@code invalid_input}
   */
  void resetPassword(String token, String newPassword, Device device);
}
