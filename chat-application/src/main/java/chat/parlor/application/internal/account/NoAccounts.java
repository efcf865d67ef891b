package chat.parlor.application.internal.account;

import chat.parlor.application.account.AccountPolicy;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Device;
import chat.parlor.application.account.Grant;
import chat.parlor.application.account.OwnAccount;
import chat.parlor.application.account.Registration;
import chat.parlor.application.account.RenewableGrant;
import chat.parlor.application.identity.Caller;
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
  public Optional<AccountPolicy> policy() {
    return Optional.empty();
  }

  @Override
  public User register(Registration form) {
    throw unsupported();
  }

  @Override
  public Grant login(Credentials credentials) {
    throw unsupported();
  }

  @Override
  public RenewableGrant loginRenewable(Credentials credentials) {
    throw unsupported();
  }

  @Override
  public RenewableGrant renew(String token) {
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
    return Optional.empty();
  }

  @Override
  public OwnAccount of(Caller caller, Device device) {
    throw unsupported();
  }

  @Override
  public OwnAccount of(UserId user, Device device) {
    throw unsupported();
  }

  @Override
  public void verifyEmail(String token) {
    throw unsupported();
  }

  @Override
  public void resendVerification(String email) {
    throw unsupported();
  }

  @Override
  public void forgotPassword(String email) {
    throw unsupported();
  }

  @Override
  public void resetPassword(String token, String newPassword, Device device) {
    throw unsupported();
  }

  private static Refusal unsupported() {
    return Refusals.unsupported("accounts");
  }
}
