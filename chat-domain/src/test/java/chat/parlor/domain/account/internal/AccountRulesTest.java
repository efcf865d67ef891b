package chat.parlor.domain.account.internal;

import static chat.parlor.domain.Samples.ADA;
import static chat.parlor.domain.Samples.NOW;
import static chat.parlor.domain.Samples.assertInvalid;
import static chat.parlor.domain.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccountRulesTest {
  private final Login login = Lifetimes.begin(new LoginId(new UUID(4, 1)), ADA, NOW);

  @ParameterizedTest
  @CsvSource({"' Ada@Example.COM ', ada@example.com", "a.b+c@d.e, a.b+c@d.e", "Zoë@host, zoë@host"})
  void anEmailIsTrimmedAndLowered(String given, String kept) {
    assertThat(new Email(given).value()).isEqualTo(kept);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "ada", "@x.y", "a@", "a@b@c", "a b@c", "a..b@c", "a@b.", "<a@b>", "a@b\nc", "a,b@c"
      })
  void whatIsNoAddressIsRefused(String given) {
    assertInvalid("email", () -> new Email(given));
  }

  @Test
  void anEmailHasAtMost254Characters() {
    assertThat(new Email("a".repeat(252) + "@b").value()).hasSize(254);
    assertInvalid("email", () -> new Email("a".repeat(253) + "@b"));
  }

  @Test
  void aPasswordIsMeasuredInCodePointsAndNotTrimmed() {
    var policy = new PasswordPolicy(8);

    assertThat(policy.check("password", " ".repeat(8))).hasSize(8);
    assertThat(policy.check("password", "😀".repeat(256))).hasSize(512);
    assertInvalid("password", () -> policy.check("password", "😀".repeat(7)));
    assertInvalid("password", () -> policy.check("password", "x".repeat(257)));
    assertInvalid("password", () -> policy.check("password", "password\0"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 257})
  void aPolicyMustAllowSomePasswordsAndNoEmptyOne(int minLength) {
    assertThatIllegalArgumentException().isThrownBy(() -> new PasswordPolicy(minLength));
  }

  @Test
  void aLoginNameIsAnEmailIfItHasAnAtSign() {
    assertThat(new LoginName(" Ada@B "))
        .returns("ada@b", LoginName::value)
        .returns(true, LoginName::isEmail);
    assertThat(new LoginName("Ada"))
        .returns("ada", LoginName::value)
        .returns(false, LoginName::isEmail);
    assertInvalid("username", () -> new LoginName(" "));
    assertInvalid("email", () -> new LoginName("a@" + "b".repeat(253)));
  }

  @Test
  void aLoginLastsThirtyDays() {
    var end = NOW.plus(Duration.ofDays(30));

    assertThat(login.isLiveAt(end.minusNanos(1))).isTrue();
    assertThat(login.isLiveAt(end)).isFalse();
  }

  @Test
  void refreshingCountsTheThirtyDaysAnew() {
    assertThat(Lifetimes.refresh(login, NOW.plus(Duration.ofDays(29))))
        .isEqualTo(
            login.toBuilder()
                .lastUsedAt(NOW.plus(Duration.ofDays(29)))
                .expiresAt(NOW.plus(Duration.ofDays(59)))
                .build());
  }

  @Test
  void anEndedLoginCannotBeRefreshed() {
    assertRefused("login_ended", () -> Lifetimes.refresh(login, login.expiresAt()));
  }
}
