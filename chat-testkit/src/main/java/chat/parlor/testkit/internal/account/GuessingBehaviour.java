package chat.parlor.testkit.internal.account;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Device;
import chat.parlor.domain.Refusal;
import chat.parlor.testkit.internal.Race;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Locks on wrong passwords, and whom they spare. */
public abstract class GuessingBehaviour extends AccountBehaviour {
  private static final String LOCKED = "too_many_attempts";
  private static final Device STRANGER = at("203.0.113.9");
  private static final Device HOTEL = at("198.51.100.20");

  @Test
  void tenWrongPasswordsLockForFifteenMinutesAndKnockingDoesNotProlongIt() {
    guess(10, tag, HOME);
    site.clock().advance(Duration.ofMinutes(14));

    var refusal = catchThrowableOfType(Refusal.class, () -> login(PASSWORD));

    assertThat(refusal.code()).isEqualTo(LOCKED);
    assertThat(refusal.retryAfter()).contains(Duration.ofMinutes(1));
    assertRefused(LOCKED, () -> login("wrong"));
    assertLive(grant);
    site.clock().advance(Duration.ofMinutes(1));
    assertLive(login(PASSWORD));
  }

  @Test
  void theRightPasswordStartsTheCountAnew() {
    for (int round = 0; round < 2; round++) {
      guess(9, tag, HOME);
      assertLive(login(PASSWORD));
    }
  }

  @Test
  void namesWithNoAccountLockAlikeAndNoLockTellsWhoseAnEmailIs() {
    for (String name : List.of(tag, email, "x" + tag, "x" + email)) {
      guess(10, name, STRANGER);

      var credentials =
          Credentials.of(" " + name.toUpperCase(Locale.ROOT), "wrong").withDevice(STRANGER);
      assertThat(catchThrowableOfType(Refusal.class, () -> accounts().login(credentials)))
          .returns(LOCKED, Refusal::code)
          .returns(Optional.of(Duration.ofMinutes(15)), Refusal::retryAfter);
    }
  }

  @Test
  void oneStrangerNeverKeepsTheOwnerOutAnywhere() {
    for (int round = 0; round < 4; round++) {
      site.clock().advance(Duration.ofMinutes(15));
      guess(10, tag, STRANGER);
      for (int i = 0; i < 20; i++) assertRefused(LOCKED, () -> login("wrong", STRANGER));
    }

    assertLive(login(PASSWORD, HOTEL));
  }

  @Test
  void manyStrangersLockAllButWhereTheOwnerHasSignedInBefore() {
    besiege();

    assertRefused(LOCKED, () -> login(PASSWORD, HOTEL));
    assertLive(login(PASSWORD));
    assertRefused(LOCKED, () -> login("wrong", STRANGER));
  }

  @Test
  void aResetLiftsTheLockAndKeepsItOffWhereItWasMade() {
    guess(10, email, HOME);
    besiege();

    accounts().resetPassword(newResetToken(), NEW_PASSWORD, HOTEL);
    besiege();

    assertLive(login(NEW_PASSWORD, HOTEL));
    assertLive(accounts().login(Credentials.of(email, NEW_PASSWORD).withDevice(HOME)));
  }

  @Test
  void anAccountRemembersItsLastTwentyNetworks() {
    for (int i = 1; i <= 20; i++) {
      tick();
      login(PASSWORD, at("198.51.100." + i));
    }

    besiege();

    assertRefused(LOCKED, () -> login(PASSWORD));
    assertLive(login(PASSWORD, at("198.51.100.1")));
  }

  @Test
  void addressesOfOneIpv6NetworkCountAsOne() {
    for (int i = 1; i <= 10; i++) guess(1, tag, at("2001:db8:0:1:" + i + "::1"));

    assertRefused(LOCKED, () -> login(PASSWORD, at("2001:db8:0:1::ffff")));
    assertLive(login(PASSWORD, at("2001:db8:0:2::1")));
  }

  @Test
  void everyCheckOfThePasswordCounts() {
    for (int i = 0; i < 5; i++) {
      assertRefused("wrong_password", () -> own().changePassword("wrong", NEW_PASSWORD));
      assertRefused("wrong_password", () -> own().changeEmail("wrong", "x" + email));
    }

    assertRefused(LOCKED, () -> own().changePassword(PASSWORD, NEW_PASSWORD));
    assertRefused(LOCKED, () -> login(PASSWORD));
  }

  @Test
  void guessesInParallelGetNoMoreAnswersAndRightOnesAreNotCrowdedOut() {
    assertThat(Race.run(16, runner -> outcomeOf(() -> login(PASSWORD)))).containsOnly(ACCEPTED);

    var outcomes = Race.run(16, runner -> outcomeOf(() -> login("wrong")));

    assertThat(outcomes)
        .containsOnly("invalid_credentials", LOCKED)
        .filteredOn(LOCKED::equals)
        .hasSize(6);
  }

  @Test
  void aRightGuessThatTenWrongOnesOvertakeIsNotToldSo() {
    afterNextPasswordCheck(() -> guess(10, tag, STRANGER));

    assertRefused(LOCKED, () -> login(PASSWORD, STRANGER));
  }

  private void besiege() {
    for (int i = 1; i <= 5; i++) guess(5, tag, at("203.0.113." + i));
  }

  private void guess(int times, String name, Device device) {
    for (int i = 0; i < times; i++) {
      assertRefused(
          "invalid_credentials",
          () -> accounts().login(Credentials.of(name, "wrong").withDevice(device)));
    }
  }
}
