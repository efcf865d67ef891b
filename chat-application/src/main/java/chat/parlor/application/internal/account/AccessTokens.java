package chat.parlor.application.internal.account;

import chat.parlor.application.account.TokenFormat;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.internal.Lifetimes;
import chat.parlor.domain.internal.Refusals;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Issues and checks access tokens. */
final class AccessTokens {
  private final TokenFormat format;
  private final String secret;

  AccessTokens(TokenFormat format, String secret) {
    this.format = format;
    this.secret = secret;
  }

  String issue(Login login, Instant now) {
    var issued = now.truncatedTo(ChronoUnit.SECONDS);
    return format.sign(
        new TokenFormat.Claims(
            login.userId(), login.id(), issued, issued.plus(Lifetimes.ACCESS_TOKEN)),
        secret);
  }

  /** The time of issue is not checked: it may come from a node whose clock is ahead. */
  TokenFormat.Claims check(String token, Instant now) {
    var claims = format.verify(token, secret).orElseThrow(Refusals::invalidToken);
    if (!now.isBefore(claims.expiresAt())) throw Refusals.tokenExpired();
    return claims;
  }
}
