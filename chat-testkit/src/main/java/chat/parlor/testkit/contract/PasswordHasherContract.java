package chat.parlor.testkit.contract;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.PasswordHasher;
import chat.parlor.testkit.internal.Race;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * What a {@link PasswordHasher} must do. It hashes and checks about 130 times, so give it the
 * lowest cost. It cannot tell whether a hash is strong.
 */
@Execution(ExecutionMode.SAME_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class PasswordHasherContract {
  private static final String PASSWORD = "correct horse";

  private final Subject<PasswordHasher> subject = new Subject<>();

  /** For subclasses. */
  protected PasswordHasherContract() {}

  /** The adapter, with the same settings at each call. */
  protected abstract PasswordHasher newHasher(Workspace workspace);

  @AfterAll
  final void clearWorkspace() {
    subject.clear();
  }

  @Test
  final void aHashMatchesOnlyItsPassword() {
    String hash = hasher().hash(PASSWORD);

    assertThat(List.of(PASSWORD, "Correct horse", PASSWORD + " ", "correct", hash))
        .filteredOn(guess -> hasher().matches(guess, hash))
        .containsExactly(PASSWORD);
  }

  /** Parlor also tells by the hash that a password was set again. */
  @Test
  final void aHashIsSalted() {
    assertThat(hasher().hash(PASSWORD)).isNotEqualTo(hasher().hash(PASSWORD));
  }

  @Test
  final void aHashIsTextThatAnyDatabaseKeepsAndDoesNotShowThePassword() {
    assertThat(hasher().hash(PASSWORD)).matches("[^\\x00\\p{Cs}]+").doesNotContain(PASSWORD);
  }

  @Test
  final void theLastCharacterOfTheLongestPasswordCounts() {
    String start = "𝄞".repeat(255);
    String hash = hasher().hash(start + "a");

    assertThat(hasher().matches(start + "a", hash)).isTrue();
    assertThat(hasher().matches(start + "b", hash)).isFalse();
  }

  /** What someone types to sign in reaches the adapter unchecked. */
  @Test
  final void passwordsThatACharsetOrPaddingWouldConfuseStayApart() {
    var passwords =
        List.of("pw\ud800", "pw\ud801", "pw\udc00", "pw?", "pw\ufffd", "pw", "pw\0", "pw\0pw", "");

    for (String password : passwords) {
      String hash = hasher().hash(password);
      assertThat(passwords).filteredOn(each -> hasher().matches(each, hash)).containsOnly(password);
    }
  }

  @Test
  final void aHashStillMatchesAfterARestart() {
    String hash = hasher().hash(PASSWORD);

    assertThat(subject.another(this::newHasher).matches(PASSWORD, hash)).isTrue();
  }

  /** A database may hold the hashes of an earlier hasher. */
  @Test
  final void textThatIsNoHashMatchesNothing() {
    String cut = hasher().hash(PASSWORD).substring(0, 12);

    assertThat(List.of("", PASSWORD, cut)).noneMatch(text -> hasher().matches(PASSWORD, text));
  }

  @Test
  final void callersAtOnceAreEachServedRightOrRefusedAsOverloaded() {
    var hasher = hasher();

    var outcomes =
        Race.run(
            8,
            runner ->
                outcomeOf(
                    () -> {
                      String hash = hasher.hash(PASSWORD + runner);
                      assertThat(hasher.matches(PASSWORD + runner, hash)).isTrue();
                      assertThat(hasher.matches(PASSWORD, hash)).isFalse();
                    }));

    assertThat(outcomes).contains(ACCEPTED).isSubsetOf(ACCEPTED, "overloaded");
  }

  private PasswordHasher hasher() {
    return subject.get(this::newHasher);
  }
}
