package chat.parlor.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.domain.Refusal;
import chat.parlor.security.Provider.Key;
import chat.parlor.testkit.internal.Waits;
import com.auth0.jwt.JWT;
import com.auth0.jwt.algorithms.Algorithm;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.security.interfaces.RSAPrivateKey;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class JwksTest {
  private static final Key RSA = Key.rsa("rsa", 2048);
  private static final Key OLD = Key.ec("old", 256);
  private static final Key NEW = Key.ec("new", 384);

  @AutoClose private final Provider provider = new Provider();
  private final JwtVerifier verifier = JwtVerifier.ofJwks(provider.url());
  private Instant now = Instant.parse("2030-01-01T00:00:00Z");

  @Test
  void rsaAndEcKeysAreFetchedOnceAndNotBeforeTheyAreNeeded() {
    provider.publishJwks(
        "{'kty':'OKP','kid':'other'}", "{'kty':'RSA'}", RSA.jwk(""), OLD.jwk(""), NEW.jwk(""));
    assertThat(accepts("no token")).isFalse();
    assertThat(provider.fetches).hasValue(0);

    assertThat(List.of(RSA, OLD, NEW)).allMatch(key -> accepts(key.token()));
    assertThat(accepts(JWT.create().sign(NEW.algorithm()))).as("with no key id").isTrue();
    assertThat(provider.fetches).hasValue(1);
  }

  @Test
  void theKeyDecidesTheAlgorithm() {
    provider.publishJwks(RSA.jwk("'alg':'RS256',"), OLD.jwk(""));
    var builder = JWT.create().withKeyId("rsa");

    assertThat(accepts(builder.sign(RSA.algorithm()))).isTrue();
    assertThat(accepts(builder.sign(Algorithm.none()))).isFalse();
    assertThat(accepts(builder.sign(Algorithm.HMAC256(RSA.pair().getPublic().getEncoded()))))
        .isFalse();
    assertThat(accepts(builder.sign(Algorithm.RSA512((RSAPrivateKey) RSA.pair().getPrivate()))))
        .isFalse();
    assertThat(accepts(builder.sign(OLD.algorithm()))).isFalse();
  }

  @Test
  void aSignatureThatIsMissingOrMisshapenIsRefused() {
    provider.publish(OLD, RSA);
    String unsigned = OLD.token().replaceFirst("[^.]+$", "");

    assertThat(List.of("", "A".repeat(86), "A", "*")).noneMatch(end -> accepts(unsigned + end));
    assertThat(accepts(RSA.token() + "AA")).isFalse();
  }

  @Test
  void keysThatAreWeakOrNotForSigningAreLeftOut() {
    var weak = Key.rsa("weak", 1024);
    provider.publishJwks(
        weak.jwk(""), OLD.jwk("'use':'enc',"), NEW.jwk("'key_ops':['deriveKey'],"));

    assertThat(List.of(weak, OLD, NEW)).noneMatch(key -> accepts(key.token()));
  }

  @Test
  void anUnknownKeyIsLookedForAtMostEveryTenSeconds() {
    provider.publish(OLD);
    assertThat(accepts(OLD.token())).isTrue();
    provider.publish(OLD, NEW);

    pass(Duration.ofSeconds(9));
    assertThat(accepts(NEW.token())).isFalse();
    pass(Duration.ofSeconds(1));
    assertThat(accepts(NEW.token())).isTrue();
    for (int i = 0; i < 20; i++) {
      assertThat(accepts(new Key("key" + i, OLD.pair()).token())).isFalse();
    }
    assertThat(provider.fetches).hasValue(2);
  }

  @Test
  void aWithdrawnKeyStopsWorkingWithinFiveMinutesAndSoDoesTheLast() {
    provider.publish(OLD, NEW);
    assertThat(accepts(OLD.token())).isTrue();

    provider.publish(NEW);
    pass(Duration.ofMinutes(5));
    assertThat(accepts(OLD.token())).isFalse();
    assertThat(accepts(NEW.token())).isTrue();

    provider.publish();
    pass(Duration.ofMinutes(5));
    assertThat(accepts(NEW.token())).isFalse();
  }

  @Test
  void knownKeysOutlastAnOutageByAnHour() {
    provider.publish(OLD);
    assertThat(accepts(OLD.token())).isTrue();
    provider.answer(500, "down");

    pass(Duration.ofMinutes(59));
    assertThat(accepts(OLD.token())).isTrue();
    assertUnavailable(NEW);
    pass(Duration.ofMinutes(1));
    assertUnavailable(OLD);

    provider.publish(OLD);
    pass(Duration.ofSeconds(10));
    assertThat(accepts(OLD.token())).isTrue();
  }

  @Test
  void whatIsNoKeySetIsAnOutageAndNotABadToken() {
    String good = "{'keys':[" + OLD.jwk("") + "]}";
    for (String body : List.of("<html>", "null", "{}", "{'keys':7}", good + " ".repeat(1 << 20))) {
      provider.answer(200, body);
      assertUnavailable(OLD);
      pass(Duration.ofSeconds(10));
    }
    provider.answer(302, good);
    assertUnavailable(OLD);
    assertUnavailable(OLD);

    assertThat(provider.fetches).as("neither a redirect nor a second try").hasValue(6);
  }

  @Test
  void aFetchThatStallsHoldsUpNobodyWhoseKeyIsKnown() {
    provider.publish(OLD);
    assertThat(accepts(OLD.token())).isTrue();
    provider.publish(OLD, NEW);
    provider.stall();
    pass(Duration.ofMinutes(5));

    var fetching = CompletableFuture.supplyAsync(() -> accepts(NEW.token()));
    Waits.until(() -> provider.fetches.get() == 2);
    assertThat(accepts(OLD.token())).isTrue();
    assertThat(fetching).isNotDone();

    provider.release();
    assertThat(fetching.join()).isTrue();
  }

  @Test
  void aFetchGivesUpOnAProviderThatSaysNothing() {
    provider.stall();

    assertThatThrownBy(new JwksEndpoint(provider.url(), Duration.ofMillis(50))::fetch)
        .isInstanceOf(SocketTimeoutException.class);
  }

  // Nothing is fetched here: a verifier does that only when it is given a token.
  @Test
  void keysComeOverHttpsUnlessFromThisMachine() {
    for (String url :
        List.of("https://id.example/k?v=1", "http://localhost:1/k", "http://[::1]/k")) {
      assertThatCode(() -> JwtVerifier.ofJwks(URI.create(url))).doesNotThrowAnyException();
    }
    for (String url :
        List.of(
            "http://id.example/k",
            "http://127.0.0.1.example/k",
            "file:/k",
            "https://a:b@id.example",
            "k")) {
      assertThatThrownBy(() -> JwtVerifier.ofJwks(URI.create(url)))
          .as(url)
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  private boolean accepts(String token) {
    return verifier.verify(token, now).isPresent();
  }

  private void pass(Duration time) {
    now = now.plus(time);
  }

  private void assertUnavailable(Key key) {
    assertThatThrownBy(() -> accepts(key.token()))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.kind()).isEqualTo(Refusal.Kind.UNAVAILABLE));
  }
}
