package chat.parlor.testkit.internal.account;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Device;
import chat.parlor.application.account.Grant;
import chat.parlor.application.account.SecondFactor;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Site;
import chat.parlor.testkit.internal.standin.HmacCodes;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** One-time codes and recovery codes. */
public abstract class SecondFactorBehaviour extends AccountBehaviour {
  private String secret = "";

  @Test
  void itBindsOnlyOnceACodeHasShownThatTheAppWorks() {
    assertRefused("twofa_not_set_up", () -> factor().enable("123456"));
    var setup = factor().setUp();
    secret = setup.secret();
    assertThat(URI.create(setup.url()).getSchemeSpecificPart()).contains(secret, email);
    assertThat(setup.toString()).doesNotContain(secret);
    assertRefused("wrong_code", () -> factor().enable("123456"));
    assertRefused("twofa_not_enabled", () -> factor().disable(code(0)));
    assertThat(loginWith("ignored").account().hasSecondFactor()).isFalse();

    factor().enable(code(0));

    assertRefused("otp_required", () -> login(PASSWORD));
    assertRefused("otp_required", () -> loginWith(" "));
    assertThat(loginWith(code(1)).account().hasSecondFactor()).isTrue();
    assertRefused("twofa_enabled", () -> factor().setUp());
    assertRefused("twofa_enabled", () -> factor().enable(code(1)));
    assertThat(subjectsTo(email)).endsWith("Your second factor was turned on");
  }

  @Test
  void settingUpAgainReplacesTheSecret() {
    secret = factor().setUp().secret();
    factor().setUp();

    assertRefused("wrong_code", () -> factor().enable(code(0)));
  }

  @Test
  void aWrongPasswordTellsNothingOfTheSecondFactorAndSpendsNoCode() {
    enable();

    assertRefused("invalid_credentials", () -> login("wrong"));
    assertRefused(
        "invalid_credentials",
        () -> accounts().login(Credentials.of(tag, "wrong").withCode(code(0))));
    assertLive(loginWith(code(0)));
  }

  @Test
  void aCodeMayBeOneStepOff() {
    enable();

    assertRefused("invalid_otp", () -> loginWith(code(-2)));
    assertRefused("invalid_otp", () -> loginWith(code(2)));
    for (int steps = -1; steps <= 1; steps++) assertLive(loginWith(code(steps)));
  }

  @Test
  void aCodeWorksOnceAndNoEarlierOneAfterItEvenAcrossARestart() {
    enable();
    loginWith(code(0));

    restart();

    assertRefused("invalid_otp", () -> loginWith(code(0)));
    assertRefused("invalid_otp", () -> loginWith(code(-1)));
    assertRefused("wrong_code", () -> factor().disable(code(0)));
  }

  @Test
  void ofManyWhoUseOneCodeAtOnceOneSucceeds() {
    for (String code : List.of(enable().get(0), code(0))) {
      var outcomes = Race.run(5, runner -> outcomeOf(() -> loginWith(code)));

      assertThat(outcomes).containsOnlyOnce(ACCEPTED).containsOnly(ACCEPTED, "invalid_otp");
    }
  }

  @Test
  void aRecoveryCodeWorksOnceHoweverItIsTyped() {
    var codes = enable();
    assertThat(codes).hasSize(10).doesNotHaveDuplicates();

    assertLive(loginWith(codes.get(3).toLowerCase(Locale.ROOT).replace('-', ' ')));

    assertRefused("invalid_otp", () -> loginWith(codes.get(3)));
    assertThat(factor().recoveryCodesLeft()).isEqualTo(9);
  }

  @Test
  void renewingVoidsTheOldRecoveryCodes() {
    var old = enable();
    assertRefused("wrong_code", () -> factor().renewRecoveryCodes("a\0b"));

    var renewed = factor().renewRecoveryCodes(code(0));

    assertRefused("invalid_otp", () -> loginWith(old.get(0)));
    assertLive(loginWith(renewed.get(0)));
    assertThat(subjectsTo(email)).endsWith("Your recovery codes were replaced");
  }

  @Test
  void oneWhoLostTheAppTurnsItOffWithARecoveryCode() {
    var codes = enable();

    factor().disable(codes.get(0));

    assertThat(login(PASSWORD).account().hasSecondFactor()).isFalse();
    assertThat(factor().recoveryCodesLeft()).isZero();
    assertRefused("twofa_not_set_up", () -> factor().enable(code(0)));
    assertThat(subjectsTo(email)).endsWith("Your second factor was turned off");
  }

  @Test
  void aResetNeitherBypassesItNorBuysMoreGuesses() {
    var codes = enable();
    for (int i = 0; i < 5; i++) assertRefused("invalid_otp", () -> loginWith("000000"));

    accounts().resetPassword(newResetToken(), PASSWORD, HOME);

    assertRefused("otp_required", () -> login(PASSWORD));
    assertRefused("too_many_attempts", () -> loginWith(code(0)));
    assertLive(loginWith(codes.get(0)));
  }

  @Test
  void aResetFromANewNetworkBuysNoGuessesThereEither() {
    enable();
    var guess = Credentials.of(tag, PASSWORD).withCode("000000");
    for (int i = 0; i < 20; i++) {
      var from = guess.withDevice(at("198.51.100." + i));
      assertRefused("invalid_otp", () -> accounts().login(from));
    }

    var another = at("203.0.113.1");
    accounts().resetPassword(newResetToken(), PASSWORD, another);

    assertRefused("too_many_attempts", () -> accounts().login(guess.withDevice(another)));
  }

  @Test
  void wrongCodesAtEveryCheckCountTogether() {
    enable();
    for (int i = 0; i < 2; i++) {
      assertRefused("wrong_code", () -> factor().disable("000000"));
      assertRefused("wrong_code", () -> factor().renewRecoveryCodes("000000"));
    }
    assertRefused("invalid_otp", () -> loginWith("000000"));

    assertRefused("too_many_attempts", () -> factor().disable(code(0)));
    site.clock().advance(Duration.ofMinutes(15));
    factor().disable(code(0));
  }

  @Test
  void oneWhoHasThePasswordGetsTwentyGuessesADayFromElsewhere() {
    enable();
    for (int i = 0; i < 20; i++) {
      site.clock().advance(Duration.ofMinutes(20));
      assertRefused("invalid_otp", () -> loginWith("000000", at("203.0.113.1")));
    }
    site.clock().advance(Duration.ofHours(23));

    assertRefused("too_many_attempts", () -> loginWith(code(0), at("203.0.113.2")));
    assertLive(loginWith(code(0)));
  }

  @Test
  void aSignInThatIsOvertakenByEnablingNeedsACode() {
    afterNextPasswordCheck(this::enable);

    assertRefused("otp_required", () -> login(PASSWORD));
  }

  @Test
  void aParlorWithoutOneTimeCodesStillAsksForTheSecondFactor() {
    var codes = enable();

    reopen(Site.accountOptions());

    assertRefused("otp_required", () -> login(PASSWORD));
    assertRefused("unsupported", () -> loginWith(code(0)));
    assertLive(loginWith(codes.get(0)));
  }

  /** Turns it on, and moves the clock well past the step that this used. */
  private List<String> enable() {
    secret = factor().setUp().secret();
    var codes = factor().enable(code(0));
    site.clock().advance(Duration.ofMinutes(2));
    return codes;
  }

  private SecondFactor factor() {
    return own().secondFactor();
  }

  private String code(int stepsAhead) {
    return new HmacCodes().code(secret, now().getEpochSecond() / 30 + stepsAhead);
  }

  private Grant loginWith(String code) {
    return loginWith(code, HOME);
  }

  private Grant loginWith(String code, Device device) {
    return accounts().login(Credentials.of(tag, PASSWORD).withCode(code).withDevice(device));
  }
}
