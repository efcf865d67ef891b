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

  /**
   * What an access token says. A format must give all of it back as it was.
   *
   * @param user whom the token stands for
   * @param login the login that it ends with
   * @param issuedAt when it was signed, which Parlor does not check
   * @param expiresAt the first moment at which it is refused
   */
  record Claims(UserId user, LoginId login, Instant issuedAt, Instant expiresAt) {}
}
