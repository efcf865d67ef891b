package chat.parlor.domain.account.internal;

import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** How long logins and their access tokens last, and how many a user has. */
public final class Lifetimes {
  public static final Duration ACCESS_TOKEN = Duration.ofMinutes(15);
  private static final Duration LOGIN = Duration.ofDays(30);
  private static final Duration RENEWABLE_LOGIN = Duration.ofHours(24);
  private static final int MAX_LOGINS = 100;

  private Lifetimes() {}

  public static Login begin(LoginId id, UserId user, Instant now) {
    return Login.builder()
        .id(id)
        .userId(user)
        .createdAt(now)
        .lastUsedAt(now)
        .expiresAt(now.plus(LOGIN))
        .build();
  }

  /** A login lasts 30 days from the last use of its refresh token. */
  public static Login refresh(Login login, Instant now) {
    if (!login.isLiveAt(now)) throw Refusals.loginEnded();
    return login.toBuilder().lastUsedAt(now).expiresAt(now.plus(LOGIN)).build();
  }

  /** A renewable login ends with its newest token, whose times are whole seconds. */
  public static Login renew(Login login, Instant now) {
    var end = now.truncatedTo(ChronoUnit.SECONDS).plus(RENEWABLE_LOGIN);
    return refresh(login, now).toBuilder().expiresAt(end).build();
  }

  /** Those of a user's logins that make way for one more: the expired, and the longest unused. */
  public static List<Login> displaced(List<Login> logins, Instant now) {
    var kept =
        logins.stream()
            .filter(login -> login.isLiveAt(now))
            .sorted(Comparator.comparing(Login::lastUsedAt).reversed())
            .limit(MAX_LOGINS - 1)
            .collect(Collectors.toSet());
    return logins.stream().filter(login -> !kept.contains(login)).toList();
  }
}
