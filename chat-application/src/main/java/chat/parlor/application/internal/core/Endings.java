package chat.parlor.application.internal.core;

import chat.parlor.application.internal.notice.Notice;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.storage.AccountStore;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.user.UserId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ends logins and accounts within a batch. Their subscriptions end as it commits. */
public final class Endings {
  private Endings() {}

  /** Ends all of a user's logins, also one that another node is just beginning. */
  public static void endAllLogins(Batch batch, UserId user) {
    endLoginsBut(batch, user, null);
  }

  /** Ends all that a user has open, whether or not it is tied to a login. */
  public static void expel(Batch batch, UserId user) {
    if (batch.has(AccountStore.class)) endAllLogins(batch, user);
    batch.announce(new Notice.LoginEnded(user, Optional.empty()));
  }

  public static void endLoginsBut(Batch batch, UserId user, @Nullable LoginId kept) {
    batch.accounts().lock(user);
    batch.logins().ofUser(user).stream()
        .filter(login -> !login.id().equals(kept))
        .forEach(login -> end(batch, login));
  }

  public static Login end(Batch batch, Login login) {
    batch.logins().delete(login.id());
    batch.announce(new Notice.LoginEnded(login.userId(), Optional.of(login.id())));
    return login;
  }
}
