package chat.parlor.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.identity.TokenVerifier;
import chat.parlor.application.identity.TokenVerifier.Claims;
import chat.parlor.testkit.internal.Race;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** What a {@link TokenVerifier} must do while it can get at its issuer's keys. */
@Execution(ExecutionMode.SAME_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class TokenVerifierContract {
  private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

  private final Subject<TokenVerifier> subject = new Subject<>();

  /** For subclasses. */
  protected TokenVerifierContract() {}

  /** The adapter. It is asked for once, before any token. */
  protected abstract TokenVerifier newVerifier(Workspace workspace);

  /**
   * A token of the issuer that the adapter trusts, with these claims and no others. Each value is a
   * string, a list of strings, or an {@link Instant} of whole seconds.
   */
  protected abstract String issue(Map<String, ?> claims);

  /** A token like that of {@link #issue}, but made with a key that the adapter does not trust. */
  protected abstract String forge(Map<String, ?> claims);

  @AfterAll
  final void clearWorkspace() {
    subject.clear();
  }

  @Test
  final void theClaimsOfTheIssuersTokenAreRead() {
    var claims =
        read(
            Map.of("sub", "ada", "name", "Åda 会", "aud", "a", "to", List.of("a", "b"), "exp", NOW));

    assertThat(claims.text("sub")).contains("ada");
    assertThat(claims.text("name")).contains("Åda 会");
    assertThat(claims.texts("aud")).containsExactly("a");
    assertThat(claims.texts("to")).containsExactly("a", "b");
    assertThat(claims.time("exp")).contains(NOW);
  }

  @Test
  final void aClaimThatIsMissingOrOfAnotherTypeIsAbsent() {
    var claims = read(Map.of("to", List.of("a", "b"), "exp", NOW, "at", "60"));

    assertThat(List.of("iss", "to", "exp")).allMatch(name -> claims.text(name).isEmpty());
    assertThat(List.of("aud", "exp")).allMatch(name -> claims.texts(name).isEmpty());
    assertThat(List.of("nbf", "to", "at")).allMatch(name -> claims.time(name).isEmpty());
  }

  /** Parlor judges them by its own clock, and tells the client which was wrong. */
  @Test
  final void noClaimIsJudged() {
    var past = Instant.parse("2001-01-01T00:00:00Z");
    var future = Instant.parse("2999-01-01T00:00:00Z");

    assertThat(read(Map.of("exp", past)).time("exp")).contains(past);
    assertThat(read(Map.of("nbf", future, "iat", future)).time("nbf")).contains(future);
    assertThat(read(Map.of("iss", "another", "aud", "another")).text("iss")).contains("another");
  }

  @Test
  final void aForgedTokenFailsThoughARealOneHasJustPassed() {
    var claims = Map.of("sub", "ada");

    assertThat(read(claims).text("sub")).contains("ada");
    assertThat(verifier().verify(forge(claims), NOW)).isEmpty();
  }

  /** An encoding may have several spellings of one signature, so a few changes may pass. */
  @Test
  final void noChangedCharacterChangesWhatATokenSays() {
    var verifier = verifier();
    String token = issue(Map.of("sub", "ada", "exp", NOW));

    assertThat(
            Tampering.eachCharacterOf(token).stream()
                .flatMap(text -> verifier.verify(text, NOW).stream()))
        .hasSizeLessThan(3)
        .allSatisfy(
            claims -> {
              assertThat(claims.text("sub")).contains("ada");
              assertThat(claims.time("exp")).contains(NOW);
            });
  }

  @Test
  final void textThatIsNoTokenFails() {
    assertThat(Tampering.NO_TOKENS).allMatch(text -> verifier().verify(text, NOW).isEmpty());
  }

  @Test
  final void threadsEachGetTheClaimsOfTheirOwnToken() {
    var verifier = verifier();
    var tokens = IntStream.range(0, 4).mapToObj(i -> issue(Map.of("sub", "user " + i))).toList();

    Race.run(
        tokens.size(),
        runner -> {
          for (int i = 0; i < 25; i++) {
            assertThat(
                    verifier.verify(tokens.get(runner), NOW).flatMap(claims -> claims.text("sub")))
                .contains("user " + runner);
          }
          return runner;
        });
  }

  private Claims read(Map<String, ?> claims) {
    return verifier()
        .verify(issue(claims), NOW)
        .orElseThrow(() -> new AssertionError("The issuer's token was not accepted: " + claims));
  }

  private TokenVerifier verifier() {
    return subject.get(this::newVerifier);
  }
}
