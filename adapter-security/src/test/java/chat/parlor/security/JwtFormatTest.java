package chat.parlor.security;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.TokenFormat;
import chat.parlor.application.account.TokenFormat.Claims;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.contract.TokenFormatContract;
import chat.parlor.testkit.contract.Workspace;
import com.auth0.jwt.JWT;
import com.auth0.jwt.algorithms.Algorithm;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JwtFormatTest extends TokenFormatContract {
  private static final String SECRET = "a secret of thirty-two characters or more";
  private static final String HS256 = "{'alg':'HS256'}";
  private static final String GOOD = "{'sub':'ID','sid':'ID','iat':1,'exp':2}";

  private final JwtFormat format = new JwtFormat();

  @Override
  protected TokenFormat newFormat(Workspace workspace) {
    return new JwtFormat();
  }

  @Test
  void anOrdinaryVerifierAcceptsTheToken() {
    var claims = claims(Instant.now().minusSeconds(1));

    var jwt = JWT.require(Algorithm.HMAC256(SECRET)).build().verify(format.sign(claims, SECRET));

    assertThat(jwt.getSubject()).isEqualTo(claims.user().toString());
  }

  @Test
  void onlyHs256IsAccepted() {
    assertThat(format.verify(signed(HS256, GOOD), SECRET)).isPresent();
    assertThat(format.verify(signed("{'alg':'HS512'}", GOOD), SECRET)).isEmpty();
    assertThat(format.verify(signed("{}", GOOD), SECRET)).isEmpty();
    assertThat(format.verify(signed("{'alg':'none'}", GOOD).replaceFirst("[^.]+$", ""), SECRET))
        .isEmpty();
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

  private static Claims claims(Instant issuedAt) {
    var at = Instant.ofEpochSecond(issuedAt.getEpochSecond());
    return new Claims(
        new UserId(UUID.randomUUID()), new LoginId(UUID.randomUUID()), at, at.plusSeconds(900));
  }

  private static String signed(String header, String payload) {
    return Jwts.signed(header, payload.replace("ID", UUID.randomUUID().toString()), SECRET);
  }
}
