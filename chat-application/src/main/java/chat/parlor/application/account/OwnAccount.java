package chat.parlor.application.account;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;

/**
 * What a user does with their own account. Any change is refused as {@code no_account} for a user
 * of the host's, and as {@code login_ended} if it is made through a login that has ended.
 */
public interface OwnAccount {
  /** The live logins, newest first. There are at most 100. */
  Page<Login> logins(PageRequest page);

  /**
   * Ends a login, as {@link Accounts#logout} does. One that is gone changes nothing.
   *
   * @throws Refusal {@code login_not_found} if it is another user's
   */
  void endLogin(LoginId id);

  /** Ends every login, also the one through which this is called. */
  void endAllLogins();

  /**
   * Sets a new password. That ends every login but the one through which this is called, voids a
   * reset link, and withdraws a pending email.
   *
   * @throws Refusal {@code invalid_input}, {@code wrong_password} or {@code too_many_attempts}
   */
  void changePassword(String currentPassword, String newPassword);

  /**
   * Moves to another address, mails it a link to verify it, and tells the old one. Where
   * verification is required, it stays {@linkplain Account#pendingEmail pending} until that link is
   * used; asking for the present address withdraws it.
   *
   * @throws Refusal {@code invalid_input}, {@code wrong_password}, {@code too_many_attempts} or
   *     {@code email_taken}
   */
  default Account changeEmail(String currentPassword, String email) {
    return changeEmail(currentPassword, email, ProfileUpdate.empty());
  }

  /** {@link #changeEmail(String, String)} together with changes to the profile: all or none. */
  Account changeEmail(String currentPassword, String email, ProfileUpdate alongside);

  /**
   * Erases the account and its user, as an administrator's deleting of them does.
   *
   * @throws Refusal {@code wrong_password}, {@code too_many_attempts} or {@code last_administrator}
   */
  void delete(String password);

  /** Setting up and turning off one-time codes, through the same login and device as this. */
  SecondFactor secondFactor();
}
