package chat.parlor.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.application.identity.TokenVerifier;
import com.auth0.jwt.JWT;
import com.auth0.jwt.algorithms.Algorithm;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class JwtVerifierTest {
  private static final String SECRET = "0123456789abcdef0123456789abcdef";
  private static final String HEADER = "{'alg':'HS256'}";

  private final JwtVerifier verifier = JwtVerifier.ofSecret(SECRET);

  @Test
  void onlyATokenThatIsSignedWithTheSecretPasses() {
    var builder = JWT.create().withSubject("ada");

    assertThat(verify(builder.sign(Algorithm.HMAC256(SECRET)))).isPresent();
    assertThat(verify(builder.sign(Algorithm.HMAC512(SECRET)))).isPresent();
    assertThat(verify(builder.sign(Algorithm.HMAC256(SECRET + "!")))).isEmpty();
    assertThat(verify(builder.sign(Algorithm.none()))).isEmpty();
    assertThat(verify(signed("{'alg':'none'}", "{}"))).isEmpty();
  }

  @Test
  void aClaimOfAnotherTypeIsAbsent() {
    var claims =
        verify(
                signed(
                    HEADER, "{'sub':'ada','name':7,'aud':'a','to':['a','b'],'exp':60.5,'at':'60'}"))
            .orElseThrow();

    assertThat(claims.text("sub")).contains("ada");
    assertThat(claims.text("name")).isEmpty();
    assertThat(claims.text("iss")).isEmpty();
    assertThat(claims.texts("aud")).containsExactly("a");
    assertThat(claims.texts("to")).containsExactly("a", "b");
    assertThat(claims.texts("name")).isEmpty();
    assertThat(claims.time("exp")).contains(Instant.ofEpochSecond(60));
    assertThat(claims.time("at")).isEmpty();
  }

  @Test
  void misshapenTextIsNoTokenEvenIfItIsSigned() {
    var misshapen =
        List.of(
            "",
            "..",
            "a.b.c",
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
    String content = part(header) + "." + part(payload);
    byte[] signature = Algorithm.HMAC256(SECRET).sign(content.getBytes(StandardCharsets.UTF_8));
    return content + "." + Base64.getUrlEncoder().withoutPadding().encodeToString(signature);
  }

  private static String part(String json) {
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }
}
