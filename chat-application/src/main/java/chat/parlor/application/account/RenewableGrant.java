package chat.parlor.application.account;

import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.user.User;

/** The one token of a {@linkplain Accounts#loginRenewable renewable login}, with whose it is. */
public interface RenewableGrant {
  /** An access token that lasts until the {@linkplain Login#expiresAt() login expires}. */
  String token();

  Login login();

  User user();

  Account account();
}
