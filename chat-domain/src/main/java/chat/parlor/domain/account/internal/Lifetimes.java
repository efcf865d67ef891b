package chat.parlor.domain.account.internal;

import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.time.Instant;

/** How long logins and their access tokens last. */
public final class Lifetimes {
  public static final Duration ACCESS_TOKEN = Duration.ofMinutes(15);
  private static final Duration LOGIN = Duration.ofDays(30);

  private Lifetimes() {}

  public static Login begin(LoginId id, UserId user, Instant now) {
    return Login.builder().id(id).userId(user).createdAt(now).expiresAt(now.plus(LOGIN)).build();
  }

  /** A login lasts 30 days from the last use of its refresh token. */
  public static Login refresh(Login login, Instant now) {
    if (!login.isLiveAt(now)) throw Refusals.loginEnded();
    return login.toBuilder().expiresAt(now.plus(LOGIN)).build();
  }
}
