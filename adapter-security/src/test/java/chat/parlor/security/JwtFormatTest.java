package chat.parlor.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.TokenFormat.Claims;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.user.UserId;
import com.auth0.jwt.JWT;
import com.auth0.jwt.algorithms.Algorithm;
import java.time.Instant;
import java.util.Base64;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JwtFormatTest {
  private static final String SECRET = "a secret of thirty-two characters or more";
  private static final String HS256 = "{'alg':'HS256'}";
  private static final String GOOD = "{'sub':'ID','sid':'ID','iat':1,'exp':2}";

  private final JwtFormat format = new JwtFormat();

  @ParameterizedTest
  @ValueSource(strings = {"2001-01-01T00:00:00Z", "2999-01-01T00:00:00Z"})
  void claimsComeBackWhateverTheirTimes(Instant issuedAt) {
    var claims = claims(issuedAt);

    assertThat(format.verify(format.sign(claims, SECRET), SECRET)).contains(claims);
  }

  @Test
  void anOrdinaryVerifierAcceptsTheToken() {
    var claims = claims(Instant.now().minusSeconds(1));

    var jwt = JWT.require(Algorithm.HMAC256(SECRET)).build().verify(format.sign(claims, SECRET));

    assertThat(jwt.getSubject()).isEqualTo(claims.user().toString());
  }

  @Test
  void anotherSecretOrAnyChangedCharacterFails() {
    String token = format.sign(claims(Instant.EPOCH), SECRET);

    assertThat(format.verify(token, SECRET + "!")).isEmpty();
    assertThat(format.verify(token + "=", SECRET)).isEmpty();
    for (int i = 0; i < token.length(); i++) {
      char[] changed = token.toCharArray();
      changed[i]++;
      assertThat(format.verify(new String(changed), SECRET)).isEmpty();
    }
  }

  @Test
  void onlyHs256IsAccepted() {
    assertThat(format.verify(signed(HS256, GOOD), SECRET)).isPresent();
    assertThat(format.verify(signed("{'alg':'HS512'}", GOOD), SECRET)).isEmpty();
    assertThat(format.verify(signed("{}", GOOD), SECRET)).isEmpty();
    assertThat(format.verify(part("{'alg':'none'}") + "." + part(GOOD) + ".", SECRET)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'sid':'ID','iat':1,'exp':2}",
        "{'sub':'ID','iat':1,'exp':2}",
        "{'sub':'ID','sid':'ID','exp':2}",
        "{'sub':'ID','sid':'ID','iat':1}",
        "{'sub':'ada','sid':'ID','iat':1,'exp':2}",
        "{'sub':'ID','sid':7,'iat':1,'exp':2}",
        "{'sub':'ID','sid':'ID','iat':1,'exp':'soon'}",
        "{'sub':'ID','sid':'ID','iat':1,'exp':9223372036854775807}",
        "[]",
        "not JSON"
      })
  void aSignedTokenOfAnotherShapeFails(String payload) {
    assertThat(format.verify(signed(HS256, payload), SECRET)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "..", "a.b.c", "a.b.c.d", "no token", "é.\0.%"})
  void textThatIsNoTokenFails(String text) {
    assertThat(format.verify(text, SECRET)).isEmpty();
  }

  private static Claims claims(Instant issuedAt) {
    var at = Instant.ofEpochSecond(issuedAt.getEpochSecond());
    return new Claims(
        new UserId(UUID.randomUUID()), new LoginId(UUID.randomUUID()), at, at.plusSeconds(900));
  }

  private static String signed(String header, String payload) {
    String content = part(header) + "." + part(payload);
    return content + "." + encode(Algorithm.HMAC256(SECRET).sign(content.getBytes(UTF_8)));
  }

  private static String part(String json) {
    return encode(
        json.replace('\'', '"').replace("ID", UUID.randomUUID().toString()).getBytes(UTF_8));
  }

  private static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}
