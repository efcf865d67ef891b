package chat.parlor.application.internal.identity;

import chat.parlor.application.identity.Caller;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Optional;

/** A caller, who has either a login or an expiry. */
record Bearer(UserId userId, Optional<LoginId> loginId, Optional<Instant> expiresAt)
    implements Caller {
  static Caller of(Login login) {
    return new Bearer(login.userId(), Optional.of(login.id()), Optional.empty());
  }

  static Caller until(Instant expiry, User user) {
    return new Bearer(user.id(), Optional.empty(), Optional.of(expiry));
  }
}
