package chat.parlor.testkit.internal.account;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Registration;
import chat.parlor.domain.account.Account;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Verifying an address, and moving to another. */
public abstract class EmailBehaviour extends AccountBehaviour {
  private final String newEmail = "new-" + email;

  @Test
  void theLinkFromRegisteringVerifiesOnce() {
    String token = verifyToken(email);
    assertThat(account().emailVerified()).isFalse();

    accounts().verifyEmail(token);

    assertThat(account().emailVerified()).isTrue();
    assertRefused("invalid_mail_token", () -> accounts().verifyEmail(token));
  }

  @Test
  void aLinkLastsADayAndCanBeSentAgainUntilTheAddressIsVerified() {
    String first = verifyToken(email);
    site.clock().advance(Duration.ofHours(24));
    assertRefused("invalid_mail_token", () -> accounts().verifyEmail(first));

    accounts().resendVerification(" " + email.toUpperCase(Locale.ROOT));
    accounts().verifyEmail(verifyToken(email));
    accounts().resendVerification(email);

    assertThat(mailTo(email)).hasSize(2);
  }

  @Test
  void aNewAddressIsVerifiedAnewAndTheOldOneIsTold() {
    accounts().verifyEmail(verifyToken(email));

    var changed = own().changeEmail(PASSWORD, newEmail);

    assertThat(changed)
        .isEqualTo(account())
        .returns(newEmail, Account::email)
        .returns(false, Account::emailVerified);
    assertThat(subjectsTo(email)).endsWith("Your email address was changed");
    assertRefused("invalid_credentials", () -> accounts().login(Credentials.of(email, PASSWORD)));
    accounts().verifyEmail(verifyToken(newEmail));
    assertThat(accounts().login(Credentials.of(newEmail, PASSWORD)).account().emailVerified())
        .isTrue();
  }

  @Test
  void aChangeNeedsThePasswordAndAFreeAddress() {
    accounts().register(Registration.of("e" + tag, "e" + email, PASSWORD));

    assertRefused("wrong_password", () -> own().changeEmail("wrong", newEmail));
    assertRefused("email_taken", () -> own().changeEmail(PASSWORD, "E" + email));
    assertInvalid("email", () -> own().changeEmail(PASSWORD, newEmail + "\r\nBcc: e" + email));

    assertThat(account()).isEqualTo(grant.account());
  }

  @Test
  void askingForThePresentAddressChangesNothing() {
    accounts().verifyEmail(verifyToken(email));

    assertThat(own().changeEmail(PASSWORD, email).emailVerified()).isTrue();
    assertThat(mailTo(email)).hasSize(1);
  }

  @Test
  void linksToAnAddressThatWasLeftAreVoidForGood() {
    String verify = verifyToken(email);
    String reset = newResetToken();

    own().changeEmail(PASSWORD, newEmail);
    assertRefused("invalid_mail_token", () -> accounts().verifyEmail(verify));
    own().changeEmail(PASSWORD, email);

    assertRefused("invalid_mail_token", () -> accounts().resetPassword(reset, NEW_PASSWORD, HOME));
  }

  @Test
  void requiredVerificationIsRefusedOnlyAfterTheRightPassword() {
    reopen(options().withRequireVerifiedEmail(true));

    assertRefused("invalid_credentials", () -> login("wrong"));
    assertRefused("email_not_verified", () -> login(PASSWORD));
    accounts().verifyEmail(verifyToken(email));
    assertLive(login(PASSWORD));
  }

  @Test
  void whereVerificationIsRequiredTheOldAddressServesUntilTheNewIsVerified() {
    requireVerification();
    own().changeEmail(PASSWORD, "typo" + email);
    String typo = verifyToken("typo" + email);

    assertThat(login(PASSWORD).account())
        .returns(email, Account::email)
        .returns(Optional.of("typo" + email), Account::pendingEmail);
    assertThat(subjectsTo(email)).endsWith("Your email address is about to change");
    own().changeEmail(PASSWORD, newEmail);
    assertRefused("invalid_mail_token", () -> accounts().verifyEmail(typo));
    accounts().verifyEmail(verifyToken(newEmail));

    assertThat(login(PASSWORD).account())
        .returns(newEmail, Account::email)
        .returns(Optional.empty(), Account::pendingEmail);
    assertThat(subjectsTo(email)).endsWith("Your email address was changed");
  }

  @Test
  void aPendingAddressCanBeTakenMeanwhileAndANewPasswordWithdrawsIt() {
    requireVerification();
    own().changeEmail(PASSWORD, newEmail);
    String token = verifyToken(newEmail);
    accounts().register(Registration.of("e" + tag, newEmail, PASSWORD));
    assertRefused("email_taken", () -> accounts().verifyEmail(token));

    own().changePassword(PASSWORD, NEW_PASSWORD);

    assertRefused("invalid_mail_token", () -> accounts().verifyEmail(token));
    assertThat(account())
        .returns(email, Account::email)
        .returns(Optional.empty(), Account::pendingEmail);
  }

  private void requireVerification() {
    accounts().verifyEmail(verifyToken(email));
    reopen(options().withRequireVerifiedEmail(true));
  }
}
