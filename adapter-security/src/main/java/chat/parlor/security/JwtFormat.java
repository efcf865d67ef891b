package chat.parlor.security;

import chat.parlor.application.account.TokenFormat;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.user.UserId;
import com.auth0.jwt.JWT;
import com.auth0.jwt.algorithms.Algorithm;
import com.auth0.jwt.exceptions.JWTVerificationException;
import com.auth0.jwt.interfaces.DecodedJWT;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.UUID;

/**
 * Access tokens as JWTs signed with HS256. The claims are {@code sub} (the user), {@code sid} (the
 * login), {@code iat} and {@code exp}.
 *
 * <p>It checks the signature, the algorithm and the shape. It never checks the times: Parlor does
 * that, by its own clock.
 */
public final class JwtFormat implements TokenFormat {
  private static final String LOGIN = "sid";

  /** It holds no state, so one serves any number of secrets. */
  public JwtFormat() {}

  @Override
  public String sign(Claims claims, String secret) {
    return JWT.create()
        .withSubject(claims.user().toString())
        .withClaim(LOGIN, claims.login().toString())
        .withIssuedAt(claims.issuedAt())
        .withExpiresAt(claims.expiresAt())
        .sign(Algorithm.HMAC256(secret));
  }

  @Override
  public Optional<Claims> verify(String token, String secret) {
    var algorithm = Algorithm.HMAC256(secret);
    if (!isSigned(token, algorithm)) return Optional.empty();
    try {
      var jwt = JWT.decode(token);
      return algorithm.getName().equals(jwt.getAlgorithm()) ? claimsOf(jwt) : Optional.empty();
    } catch (JWTVerificationException | IllegalArgumentException | DateTimeException misshapen) {
      return Optional.empty();
    }
  }

  /**
   * Comes first, so that a stranger's text is never parsed. It compares the encoded signature,
   * since Base64 has several spellings of the same bytes and a token should have one.
   */
  private static boolean isSigned(String token, Algorithm algorithm) {
    int dot = token.lastIndexOf('.');
    if (dot < 0) return false;
    byte[] signature = algorithm.sign(token.substring(0, dot).getBytes(StandardCharsets.UTF_8));
    return MessageDigest.isEqual(
        Base64.getUrlEncoder().withoutPadding().encode(signature),
        token.substring(dot + 1).getBytes(StandardCharsets.UTF_8));
  }

  private static Optional<Claims> claimsOf(DecodedJWT jwt) {
    String user = jwt.getSubject();
    String login = jwt.getClaim(LOGIN).asString();
    Instant issuedAt = jwt.getIssuedAtAsInstant();
    Instant expiresAt = jwt.getExpiresAtAsInstant();
    if (user == null || login == null || issuedAt == null || expiresAt == null) {
      return Optional.empty();
    }
    return Optional.of(
        new Claims(
            new UserId(UUID.fromString(user)),
            new LoginId(UUID.fromString(login)),
            issuedAt,
            expiresAt));
  }
}
