package chat.parlor.application.internal.account;

import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Grant;
import chat.parlor.application.account.Registration;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.Optional;

/** Accounts in a Parlor that was built without them. */
public final class NoAccounts implements Accounts {
  @Override
  public User register(Registration registration) {
    throw unsupported();
  }

  @Override
  public Grant login(Credentials credentials) {
    throw unsupported();
  }

  @Override
  public Grant refresh(String refreshToken) {
    throw unsupported();
  }

  @Override
  public void logout(String refreshToken) {
    throw unsupported();
  }

  @Override
  public Login authenticate(String accessToken) {
    throw unsupported();
  }

  @Override
  public Optional<Account> find(UserId user) {
    throw unsupported();
  }

  private static Refusal unsupported() {
    return Refusals.unsupported("accounts");
  }
}
