package chat.parlor.application.account;

import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.user.User;

/** The one token of a {@linkplain Accounts#loginRenewable renewable login}, with whose it is. */
public interface RenewableGrant {
  /** An access token that lasts until the {@linkplain Login#expiresAt() login expires}. */
  String token();

  /** The login that the token belongs to, with its new expiry. */
  Login login();

  /** The profile of whoever signed in, as they see it themselves. */
  User user();

  /** Their email and the state of their second factor, when this was issued. */
  Account account();
}
