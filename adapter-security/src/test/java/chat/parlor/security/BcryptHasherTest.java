package chat.parlor.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BcryptHasherTest {
  private final BcryptHasher hasher = new BcryptHasher(4);

  @Test
  void aHashIsSaltedAndMatchesOnlyItsPassword() {
    String hash = hasher.hash("correct horse");

    assertThat(hash).startsWith("$2a$04$").isNotEqualTo(hasher.hash("correct horse"));
    assertThat(hasher.matches("correct horse", hash)).isTrue();
    assertThat(hasher.matches("Correct horse", hash)).isFalse();
  }

  @Test
  void theLastCharacterOfALongPasswordCounts() {
    String start = "é".repeat(255);
    String hash = hasher.hash(start + "a");

    assertThat(hasher.matches(start + "a", hash)).isTrue();
    assertThat(hasher.matches(start + "b", hash)).isFalse();
  }

  @Test
  void passwordsThatACharsetOrBcryptWouldConfuseStayApart() {
    var passwords =
        List.of("pw\ud800", "pw\ud801", "pw\udc00", "pw?", "pw\ufffd", "pw", "pw\0", "pw\0pw", "");

    for (String password : passwords) {
      String hash = hasher.hash(password);
      assertThat(passwords).filteredOn(each -> hasher.matches(each, hash)).containsOnly(password);
    }
  }

  @Test
  void aHashOfAnotherCostStillMatches() {
    assertThat(hasher.matches("secret", new BcryptHasher(5).hash("secret"))).isTrue();
  }

  @Test
  void aHashThatIsAlreadyStoredStillMatches() {
    assertThat(
            hasher.matches(
                "pässword", "$2a$04$Zk3m1Qw8Yt0pLx7uVb2cDefC85UWgi/lm4QIMk.9eHh8MJdIl3nGi"))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "secret", "$2a$04$short"})
  void textThatIsNoHashMatchesNothing(String hash) {
    assertThat(hasher.matches("secret", hash)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 32})
  void aCostOutOfRangeIsRefused(int cost) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new BcryptHasher(cost))
        .withMessageContaining("from 4 to 31");
  }
}
