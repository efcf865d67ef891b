package chat.parlor.application.internal.account;

import chat.parlor.application.account.Device;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.account.internal.AccountRefusals;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.UserId;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A user who acts on their own account, perhaps through a login. */
record Holder(Core core, UserId user, @Nullable LoginId login, Device device) {
  Account account() {
    return core.read(stores -> stores.accounts().find(user))
        .orElseThrow(AccountRefusals::noAccount);
  }

  /**
   * Runs a step with the account locked, if the login is still live. It is not counted against the
   * user: a stolen login that floods the queue must not keep the owner from ending it.
   */
  <T> T change(BiFunction<Batch, Account, T> step) {
    return core.writer()
        .run(
            null,
            Command.of(
                batch -> {
                  var account = batch.accounts().lock(user).orElseThrow(AccountRefusals::noAccount);
                  if (login != null && !isLive(batch, login)) throw Refusals.loginEnded();
                  return step.apply(batch, account);
                }));
  }

  private boolean isLive(Batch batch, LoginId id) {
    return batch
        .logins()
        .find(id)
        .filter(found -> found.userId().equals(user) && found.isLiveAt(batch.now()))
        .isPresent();
  }
}
