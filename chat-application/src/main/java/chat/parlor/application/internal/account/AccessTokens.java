package chat.parlor.application.internal.account;

import chat.parlor.application.account.TokenFormat;
import chat.parlor.application.internal.Secrets;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.account.internal.AccountRefusals;
import chat.parlor.domain.account.internal.Lifetimes;
import chat.parlor.domain.internal.Refusals;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Issues and checks signed tokens. */
final class AccessTokens {
  private final TokenFormat format;
  private final String secret;
  // A key of their own tells renewable tokens apart, whatever the format.
  private final String renewableSecret;

  AccessTokens(TokenFormat format, String secret) {
    this.format = format;
    this.secret = secret;
    renewableSecret = Secrets.hash("renewable:" + secret);
  }

  String issue(Login login, Instant now) {
    var issued = now.truncatedTo(ChronoUnit.SECONDS);
    return format.sign(
        new TokenFormat.Claims(
            login.userId(), login.id(), issued, issued.plus(Lifetimes.ACCESS_TOKEN)),
        secret);
  }

  String issueForRefresh(Login login, Instant now) {
    return format.sign(
        new TokenFormat.Claims(
            login.userId(),
            login.id(),
            now.truncatedTo(ChronoUnit.SECONDS),
            login.expiresAt().truncatedTo(ChronoUnit.SECONDS)),
        refreshSecret());
  }

  /** The login that a signed refresh token names. Empty for any other text, and once it expires. */
  Optional<LoginId> loginToRefresh(String token, Instant now) {
    return format
        .verify(token, refreshSecret())
        .filter(claims -> now.isBefore(claims.expiresAt()))
        .map(TokenFormat.Claims::login);
  }

  /** A token that lasts as long as its login. */
  String issueRenewable(Login login, Instant now) {
    return format.sign(
        new TokenFormat.Claims(
            login.userId(), login.id(), now.truncatedTo(ChronoUnit.SECONDS), login.expiresAt()),
        renewableSecret);
  }

  /** Takes a token of either kind. */
  TokenFormat.Claims check(String token, Instant now) {
    var claims = format.verify(token, secret).or(() -> format.verify(token, renewableSecret));
    return unexpired(claims.orElseThrow(Refusals::invalidToken), now);
  }

  TokenFormat.Claims checkRenewable(String token, Instant now) {
    var claims = check(token, now);
    if (format.verify(token, renewableSecret).isEmpty()) throw AccountRefusals.notRenewable();
    return claims;
  }

  /** The time of issue is not checked: it may come from a node whose clock is ahead. */
  private static TokenFormat.Claims unexpired(TokenFormat.Claims claims, Instant now) {
    if (!now.isBefore(claims.expiresAt())) throw Refusals.tokenExpired();
    return claims;
  }

  /** A key of their own keeps refresh tokens from passing for access tokens, and the reverse. */
  private String refreshSecret() {
    return Secrets.hash("refresh " + secret);
  }
}
