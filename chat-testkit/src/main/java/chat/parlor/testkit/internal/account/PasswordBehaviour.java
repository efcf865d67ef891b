package chat.parlor.testkit.internal.account;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.testkit.internal.Race;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Changing a password, and resetting one. */
public abstract class PasswordBehaviour extends AccountBehaviour {
  @Test
  void aChangeKeepsTheLoginThatMadeItAndEndsTheRest() {
    var other = login(PASSWORD);
    var ending = tap(other);
    var staying = tap(grant);

    own().changePassword(PASSWORD, NEW_PASSWORD);

    assertEnded(other);
    assertThat(ending.isOpen()).isFalse();
    assertLive(grant);
    assertThat(staying.isOpen()).isTrue();
    assertRefused("invalid_credentials", () -> login(PASSWORD));
    assertLive(login(NEW_PASSWORD));
    assertThat(subjectsTo(email)).endsWith("Your password was changed");
  }

  @Test
  void aChangeNeedsTheCurrentPasswordAndAFitNewOne() {
    assertRefused("wrong_password", () -> own().changePassword("wrong", NEW_PASSWORD));
    assertInvalid("new_password", () -> own().changePassword(PASSWORD, "short"));
    assertInvalid("new_password", () -> own().changePassword(PASSWORD, NEW_PASSWORD + "\0"));

    assertLive(login(PASSWORD));
  }

  @Test
  void aChangeVoidsAResetLink() {
    String token = newResetToken();

    own().changePassword(PASSWORD, NEW_PASSWORD);

    assertRefused("invalid_mail_token", () -> reset(token));
  }

  @Test
  void aResetEndsEveryLoginAndVoidsEveryLink() {
    var tap = tap(grant);
    String verify = verifyToken(email);
    String token = newResetToken();

    reset(token);

    assertEnded(grant);
    assertThat(tap.isOpen()).isFalse();
    assertRefused("invalid_credentials", () -> login(PASSWORD));
    assertThat(login(NEW_PASSWORD).account().emailVerified()).isTrue();
    assertRefused("invalid_mail_token", () -> reset(token));
    assertRefused("invalid_mail_token", () -> accounts().verifyEmail(verify));
    assertThat(subjectsTo(email)).endsWith("Your password was changed");
  }

  @Test
  void askingForAResetChangesNothingAndAnUnfitPasswordKeepsTheToken() {
    String token = newResetToken();

    assertInvalid("new_password", () -> accounts().resetPassword(token, "short", HOME));

    assertLive(grant);
    assertLive(login(PASSWORD));
    reset(token);
  }

  @Test
  void onlyTheLatestResetTokenWorksAndForThirtyMinutes() {
    String first = newResetToken();
    String second = newResetToken();
    assertRefused("invalid_mail_token", () -> reset(first));
    site.clock().advance(Duration.ofMinutes(30));
    assertRefused("invalid_mail_token", () -> reset(second));

    String third = newResetToken();
    site.clock().advance(Duration.ofMinutes(30).minusSeconds(1));

    reset(third);
  }

  @Test
  void aTokenServesOnlyItsPurpose() {
    assertRefused("invalid_mail_token", () -> reset(verifyToken(email)));
    assertRefused("invalid_mail_token", () -> accounts().verifyEmail(newResetToken()));
    for (String text : List.of("", "a\0b", grant.refreshToken())) {
      assertRefused("invalid_mail_token", () -> reset(text));
      assertRefused("invalid_mail_token", () -> accounts().verifyEmail(text));
    }
  }

  @Test
  void ofManyWhoUseOneTokenAtOnceOneSucceeds() {
    String token = newResetToken();

    var outcomes =
        Race.run(
            6,
            runner ->
                outcomeOf(() -> accounts().resetPassword(token, NEW_PASSWORD + runner, HOME)));

    assertThat(outcomes).containsOnlyOnce(ACCEPTED).containsOnly(ACCEPTED, "invalid_mail_token");
    assertLive(login(NEW_PASSWORD + outcomes.indexOf(ACCEPTED)));
  }

  @Test
  void aSignInThatAResetOvertakesGetsNoLogin() {
    String token = newResetToken();
    afterNextPasswordCheck(() -> reset(token));

    assertRefused("invalid_credentials", () -> login(PASSWORD));

    assertThat(own().logins(PageRequest.all()).items()).isEmpty();
  }

  @Test
  void aChangeThatAnotherOvertakesIsRefused() {
    afterNextPasswordCheck(() -> own().changePassword(PASSWORD, NEW_PASSWORD));

    assertRefused("wrong_password", () -> own().changePassword(PASSWORD, "another one"));

    assertLive(login(NEW_PASSWORD));
  }

  private void reset(String token) {
    accounts().resetPassword(token, NEW_PASSWORD, HOME);
  }
}
