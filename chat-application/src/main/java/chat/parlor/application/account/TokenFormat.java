package chat.parlor.application.account;

import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.Optional;

/**
 * Port: the signed form of access tokens. Thread-safe. It reads no clock: Parlor itself decides
 * whether a token has expired and whether its login is live.
 */
public interface TokenFormat {
  /** Signs the claims with {@code secret}. Their times are whole seconds. */
  String sign(Claims claims, String secret);

  /** The claims of a token that was signed with {@code secret}. Empty for any other text. */
  Optional<Claims> verify(String token, String secret);

  /** What an access token says. */
  record Claims(UserId user, LoginId login, Instant issuedAt, Instant expiresAt) {}
}
