package chat.parlor.security;

import com.auth0.jwk.InvalidPublicKeyException;
import com.auth0.jwk.Jwk;
import com.auth0.jwt.algorithms.Algorithm;
import java.security.PublicKey;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A published key, as the algorithms that it may sign with. */
record SigningKey(@Nullable String id, List<Algorithm> algorithms) {
  static final Set<String> ALGORITHMS =
      Set.of("RS256", "RS384", "RS512", "ES256", "ES384", "ES512");

  private static final int MIN_RSA_BITS = 2048;

  /** Empty for a key that is broken, weak, of another kind, or not for signatures. */
  static Optional<SigningKey> of(Jwk jwk) {
    var operations = jwk.getOperationsAsList();
    if (jwk.getUsage() != null && !jwk.getUsage().equals("sig")) return Optional.empty();
    if (operations != null && !operations.contains("verify")) return Optional.empty();
    try {
      var algorithms =
          algorithmsOf(jwk.getPublicKey())
              .filter(way -> jwk.getAlgorithm() == null || way.getName().equals(jwk.getAlgorithm()))
              .toList();
      return algorithms.isEmpty()
          ? Optional.empty()
          : Optional.of(new SigningKey(jwk.getId(), algorithms));
    } catch (InvalidPublicKeyException | RuntimeException unusable) {
      return Optional.empty();
    }
  }

  private static Stream<Algorithm> algorithmsOf(PublicKey key) {
    if (key instanceof RSAPublicKey rsa && rsa.getModulus().bitLength() >= MIN_RSA_BITS) {
      return Stream.of(Algorithm.RSA256(rsa), Algorithm.RSA384(rsa), Algorithm.RSA512(rsa));
    }
    if (!(key instanceof ECPublicKey ec)) return Stream.empty();
    return switch (ec.getParams().getCurve().getField().getFieldSize()) {
      case 256 -> Stream.of(Algorithm.ECDSA256(ec));
      case 384 -> Stream.of(Algorithm.ECDSA384(ec));
      case 521 -> Stream.of(Algorithm.ECDSA512(ec));
      default -> Stream.empty();
    };
  }
}
