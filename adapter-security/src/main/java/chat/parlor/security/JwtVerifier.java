package chat.parlor.security;

import chat.parlor.application.identity.TokenVerifier;
import com.auth0.jwt.JWT;
import com.auth0.jwt.algorithms.Algorithm;
import com.auth0.jwt.exceptions.SignatureVerificationException;
import com.auth0.jwt.interfaces.DecodedJWT;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Verifies the JWTs of a host application or an OpenID provider. The key decides which algorithms
 * are possible: a token cannot choose another kind, or none. Keys and addresses in a token's header
 * are ignored.
 */
public final class JwtVerifier implements TokenVerifier {
  private static final int MIN_SECRET_LENGTH = 32;
  private static final int MAX_TOKEN_LENGTH = 16 << 10;

  private final Signatures signatures;

  private interface Signatures {
    /** The ways in which the issuer may have signed this token. */
    List<Algorithm> possibleFor(DecodedJWT jwt, Instant now);
  }

  private JwtVerifier(Signatures signatures) {
    this.signatures = signatures;
  }

  /**
   * For tokens that are signed with HS256, HS384 or HS512 and the UTF-8 bytes of this secret.
   *
   * @throws IllegalArgumentException if it has fewer than 32 characters
   */
  public static JwtVerifier ofSecret(String secret) {
    if (secret.length() < MIN_SECRET_LENGTH) {
      throw new IllegalArgumentException(
          "The secret must have at least " + MIN_SECRET_LENGTH + " characters.");
    }
    var algorithms =
        List.of(Algorithm.HMAC256(secret), Algorithm.HMAC384(secret), Algorithm.HMAC512(secret));
    return new JwtVerifier((jwt, now) -> algorithms);
  }

  /**
   * For tokens that are signed with an RSA or EC key of the JWKS at this URL. It is first fetched
   * when a token needs it, and again every five minutes, or sooner for a key that is not known.
   *
   * @throws IllegalArgumentException unless the URL is https, or http on this machine
   */
  public static JwtVerifier ofJwks(URI url) {
    var keys = new KeySet(new JwksEndpoint(url, JwksEndpoint.PATIENCE)::fetch);
    return new JwtVerifier(
        (jwt, now) ->
            SigningKey.ALGORITHMS.contains(jwt.getAlgorithm())
                ? keys.find(jwt.getKeyId(), now)
                : List.of());
  }

  @Override
  public Optional<Claims> verify(String token, Instant now) {
    return decode(token)
        .filter(jwt -> signatures.possibleFor(jwt, now).stream().anyMatch(way -> signed(way, jwt)))
        .map(Payload::new);
  }

  private static Optional<DecodedJWT> decode(String token) {
    if (token.length() > MAX_TOKEN_LENGTH) return Optional.empty();
    try {
      var jwt = JWT.decode(token);
      // A critical extension may change what the token means, and none is understood here.
      boolean plain = jwt.getAlgorithm() != null && jwt.getHeaderClaim("crit").isMissing();
      return plain && jwt.getClaims() != null ? Optional.of(jwt) : Optional.empty();
    } catch (RuntimeException misshapen) {
      // The parser has no one exception for a stranger's text.
      return Optional.empty();
    }
  }

  private static boolean signed(Algorithm algorithm, DecodedJWT jwt) {
    if (!algorithm.getName().equals(jwt.getAlgorithm())) return false;
    try {
      algorithm.verify(jwt);
      return true;
    } catch (SignatureVerificationException wrong) {
      return false;
    }
  }

  private static final class Payload implements Claims {
    private final DecodedJWT jwt;

    Payload(DecodedJWT jwt) {
      this.jwt = jwt;
    }

    @Override
    public Optional<String> text(String name) {
      return Optional.ofNullable(jwt.getClaim(name).asString());
    }

    @Override
    public List<String> texts(String name) {
      List<Object> list = jwt.getClaim(name).asList(Object.class);
      if (list == null) return text(name).stream().toList();
      return list.stream().filter(String.class::isInstance).map(String.class::cast).toList();
    }

    @Override
    public Optional<Instant> time(String name) {
      try {
        return Optional.ofNullable(jwt.getClaim(name).asInstant());
      } catch (DateTimeException outOfRange) {
        return Optional.empty();
      }
    }
  }
}
