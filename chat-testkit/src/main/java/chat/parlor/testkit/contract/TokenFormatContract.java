package chat.parlor.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.TokenFormat;
import chat.parlor.application.account.TokenFormat.Claims;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Race;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** What a {@link TokenFormat} must do. */
@Execution(ExecutionMode.SAME_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class TokenFormatContract {
  private static final String SECRET = "a secret of thirty-two characters or more";

  private final Subject<TokenFormat> subject = new Subject<>();

  /** For subclasses. */
  protected TokenFormatContract() {}

  /** The adapter, with the same settings at each call. */
  protected abstract TokenFormat newFormat(Workspace workspace);

  @AfterAll
  final void clearWorkspace() {
    subject.clear();
  }

  @Test
  final void claimsComeBackWhateverTheirTimes() {
    for (String issuedAt : List.of("2001-01-01T00:00:01Z", "2999-01-01T00:00:01Z")) {
      var claims = claims(Instant.parse(issuedAt));

      assertThat(format().verify(format().sign(claims, SECRET), SECRET)).contains(claims);
    }
  }

  @Test
  final void anotherNodeAcceptsTheToken() {
    var claims = claims(Instant.EPOCH);
    String token = format().sign(claims, SECRET);

    assertThat(subject.another(this::newFormat).verify(token, SECRET)).contains(claims);
  }

  /** Parlor tells its kinds of token apart by their secrets alone. */
  @Test
  final void anotherSecretFailsThoughTheRightOneHasJustPassed() {
    String token = format().sign(claims(Instant.EPOCH), SECRET);

    assertThat(format().verify(token, SECRET)).isPresent();
    assertThat(format().verify(token, SECRET + "!")).isEmpty();
    assertThat(format().verify(token, "A" + SECRET.substring(1))).isEmpty();
  }

  @Test
  final void anyChangedCharacterFails() {
    String token = format().sign(claims(Instant.EPOCH), SECRET);

    assertThat(Tampering.eachCharacterOf(token)).noneMatch(this::passes);
    assertThat(List.of(token + "=", token.substring(0, token.length() - 1)))
        .noneMatch(this::passes);
  }

  @Test
  final void textThatIsNoTokenFails() {
    assertThat(Tampering.NO_TOKENS).noneMatch(this::passes);
  }

  @Test
  final void aTokenFitsAnAuthorizationHeaderAndDoesNotShowTheSecret() {
    String plain = "0123456789abcdef".repeat(4);

    assertThat(format().sign(claims(Instant.EPOCH), plain))
        .matches("[A-Za-z0-9._~+/-]+=*")
        .doesNotContain(plain);
  }

  @Test
  final void threadsWithSecretsOfTheirOwnGetTheirOwnClaimsBack() {
    var format = format();

    Race.run(
        4,
        runner -> {
          String secret = SECRET + runner;
          for (int i = 0; i < 100; i++) {
            var claims = claims(Instant.EPOCH);
            assertThat(format.verify(format.sign(claims, secret), secret)).contains(claims);
          }
          return runner;
        });
  }

  private boolean passes(String token) {
    return format().verify(token, SECRET).isPresent();
  }

  private TokenFormat format() {
    return subject.get(this::newFormat);
  }

  private static Claims claims(Instant issuedAt) {
    return new Claims(
        new UserId(UUID.randomUUID()),
        new LoginId(UUID.randomUUID()),
        issuedAt,
        issuedAt.plusSeconds(900));
  }
}
