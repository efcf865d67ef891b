package chat.parlor.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.application.identity.TokenVerifier;
import chat.parlor.testkit.contract.TokenVerifierContract;
import chat.parlor.testkit.contract.Workspace;
import com.auth0.jwt.JWT;
import com.auth0.jwt.algorithms.Algorithm;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class JwtVerifierTest extends TokenVerifierContract {
  private static final String SECRET = "0123456789abcdef0123456789abcdef";
  private static final String HEADER = "{'alg':'HS256'}";

  private final JwtVerifier verifier = JwtVerifier.ofSecret(SECRET);

  @Override
  protected TokenVerifier newVerifier(Workspace workspace) {
    return verifier;
  }

  @Override
  protected String issue(Map<String, ?> claims) {
    return JWT.create().withPayload(claims).sign(Algorithm.HMAC256(SECRET));
  }

  @Override
  protected String forge(Map<String, ?> claims) {
    return JWT.create().withPayload(claims).sign(Algorithm.HMAC256(SECRET + "!"));
  }

  @Test
  void anyHmacOfTheSecretPassesAndNoUnsignedToken() {
    var builder = JWT.create().withSubject("ada");

    assertThat(verify(builder.sign(Algorithm.HMAC256(SECRET)))).isPresent();
    assertThat(verify(builder.sign(Algorithm.HMAC512(SECRET)))).isPresent();
    assertThat(verify(builder.sign(Algorithm.none()))).isEmpty();
    assertThat(verify(signed("{'alg':'none'}", "{}"))).isEmpty();
  }

  @Test
  void aTimeMayHaveAFraction() {
    var claims = verify(signed(HEADER, "{'exp':60.5}")).orElseThrow();

    assertThat(claims.time("exp")).contains(Instant.ofEpochSecond(60));
  }

  @Test
  void misshapenTextIsNoTokenEvenIfItIsSigned() {
    var misshapen =
        List.of(
            signed("null", "{}"),
            signed("{}", "{}"),
            signed("{'alg':'HS256','crit':['b64']}", "{}"),
            signed(HEADER, "null"),
            signed(HEADER, "[]"),
            signed(HEADER, "{'nbf':'tomorrow'}"),
            signed(HEADER, "{'nbf':9223372036854775807}"),
            signed(HEADER, "{'a':" + "[".repeat(5_000) + "]".repeat(5_000) + "}"));

    assertThat(misshapen).allSatisfy(text -> assertThat(verify(text)).isEmpty());
  }

  @Test
  void aShortSecretIsRefused() {
    assertThatThrownBy(() -> JwtVerifier.ofSecret(SECRET.substring(1)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  private Optional<TokenVerifier.Claims> verify(String token) {
    return verifier.verify(token, Instant.EPOCH);
  }

  private static String signed(String header, String payload) {
    return Jwts.signed(header, payload, SECRET);
  }
}
