package chat.parlor.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import chat.parlor.application.account.PasswordHasher;
import chat.parlor.testkit.contract.PasswordHasherContract;
import chat.parlor.testkit.contract.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BcryptHasherTest extends PasswordHasherContract {
  private final BcryptHasher hasher = new BcryptHasher(4);

  @Override
  protected PasswordHasher newHasher(Workspace workspace) {
    return new BcryptHasher(4);
  }

  @Test
  void aHashNamesItsCost() {
    assertThat(hasher.hash("secret")).startsWith("$2a$04$");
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
  @ValueSource(ints = {3, 32})
  void aCostOutOfRangeIsRefused(int cost) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new BcryptHasher(cost))
        .withMessageContaining("from 4 to 31");
  }
}
