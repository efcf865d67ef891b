package chat.parlor.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import chat.parlor.application.account.OneTimeCodes;
import chat.parlor.testkit.internal.Race;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** What {@link OneTimeCodes} must do. It cannot tell whether an app would show the same codes. */
@Execution(ExecutionMode.SAME_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class OneTimeCodesContract {
  private static final long STEP_IN_2030 = 63_115_200;
  private static final int COUNT = 100;

  /** Short codes are equal by chance now and then. */
  private static final int CHANCE = 10;

  private static final int LENGTH_OF_A_RECOVERY_CODE = 25;

  private final Subject<OneTimeCodes> subject = new Subject<>();

  /** For subclasses. */
  protected OneTimeCodesContract() {}

  /** The adapter, with the same settings at each call. */
  protected abstract OneTimeCodes newCodes(Workspace workspace);

  @AfterAll
  final void clearWorkspace() {
    subject.clear();
  }

  @Test
  final void eachSecretIsNewAndCanBeTyped() {
    var restarted = subject.another(this::newCodes);
    var secrets = Stream.generate(codes()::newSecret).limit(COUNT).toList();

    assertThat(secrets)
        .doesNotHaveDuplicates()
        .doesNotContain(restarted.newSecret())
        .allMatch(secret -> secret.matches("\\p{Graph}+"));
  }

  @Test
  final void aCodeDependsOnTheSecretAndTheStepAlone() {
    String secret = codes().newSecret();
    var expected = series(codes(), secret);
    var otherNode = subject.another(this::newCodes);

    assertThat(Race.run(4, runner -> series(otherNode, secret))).containsOnly(expected);
  }

  @Test
  final void codesDifferFromStepToStepAndFromSecretToSecret() {
    var one = series(codes(), codes().newSecret());
    var other = series(codes(), codes().newSecret());

    assertThat(Set.copyOf(one)).hasSizeGreaterThan(COUNT - CHANCE);
    assertThat(IntStream.range(0, COUNT).filter(i -> one.get(i).equals(other.get(i))))
        .hasSizeLessThan(CHANCE);
  }

  /** Parlor takes spaces and hyphens out of what was typed, and puts it in upper case. */
  @Test
  final void aCodeEqualsWhatParlorMakesOfItWhenItIsTyped() {
    assertThat(series(codes(), codes().newSecret()))
        .allSatisfy(
            code -> {
              assertThat(code).matches("[^\\s\\p{Z}-]+").isEqualTo(code.toUpperCase(Locale.ROOT));
              assertThat(code.length()).isNotEqualTo(LENGTH_OF_A_RECOVERY_CODE);
            });
  }

  @Test
  final void theUrlHoldsTheSecretWhateverTheAccountIsCalled() {
    String secret = codes().newSecret();

    String url = codes().url(secret, "o'neil+é#?&x=%@example.com");

    assertThatCode(() -> URI.create(url)).doesNotThrowAnyException();
    assertThat(URI.create(url).isAbsolute()).isTrue();
    assertThat(URI.create(url).getSchemeSpecificPart()).contains(secret);
    assertThat(url).doesNotContain("&x=");
  }

  private OneTimeCodes codes() {
    return subject.get(this::newCodes);
  }

  private static List<String> series(OneTimeCodes codes, String secret) {
    return IntStream.range(0, COUNT).mapToObj(i -> codes.code(secret, STEP_IN_2030 + i)).toList();
  }
}
