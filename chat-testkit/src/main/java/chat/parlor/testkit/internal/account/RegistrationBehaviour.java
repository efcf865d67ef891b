package chat.parlor.testkit.internal.account;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Device;
import chat.parlor.application.account.Grant;
import chat.parlor.application.account.Registration;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.User;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.RefusalAssertions;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.site.Site;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Signing up, and the checking of passwords. */
public abstract class RegistrationBehaviour extends Behaviour {
  private final String email = tag + "@example.com";

  @Test
  void registeringMakesAUserWithAnAccount() {
    var user = register(" Ada" + tag + " ", " " + tag + "@Example.COM ", PASSWORD);

    assertThat(user.username()).isEqualTo("Ada" + tag);
    assertThat(user.displayName()).isEqualTo("Ada" + tag);
    assertThat(user.externalId()).isEmpty();
    assertThat(parlor().users().get(user.id())).isEqualTo(user);
    assertThat(parlor().accounts().find(user.id())).map(Account::email).contains(email);
  }

  @Test
  void aDisplayNameCanBeChosen() {
    var user =
        parlor()
            .accounts()
            .register(Registration.of(tag, email, PASSWORD).withDisplayName("Ada L."));

    assertThat(parlor().users().get(user.id()).displayName()).isEqualTo("Ada L.");
  }

  @Test
  void aUserOfTheHostsHasNoAccountAndCannotSignIn() {
    var user = parlor().users().ensure(tag, tag);

    assertThat(parlor().accounts().find(user.id())).isEmpty();
    assertRefused("invalid_credentials", () -> login(tag, PASSWORD));
    assertRefused("username_taken", () -> register(tag, email, PASSWORD));
  }

  @Test
  void emailAndUsernameSignInWhateverTheirCaseAndSpaces() {
    var user = register("Ada" + tag, tag + "@Example.com ", PASSWORD);

    for (var name : List.of(email, " " + tag + "@EXAMPLE.com", "ada" + tag, "ADA" + tag + " ")) {
      assertThat(login(name, PASSWORD).user()).isEqualTo(user);
    }
  }

  @Test
  void aTakenUsernameOrEmailIsRefusedAndLeavesNothingBehind() {
    register("ada" + tag, email, PASSWORD);

    assertRefused("username_taken", () -> register("ADA" + tag, "b" + email, PASSWORD));
    assertRefused("email_taken", () -> register("bob" + tag, tag + "@Example.com ", PASSWORD));
    assertThat(register("bob" + tag, "b" + email, PASSWORD).username()).isEqualTo("bob" + tag);
  }

  @Test
  void ofManyRegisteringOneEmailAtOnceOneSucceeds() {
    var outcomes =
        Race.run(
            6,
            runner -> RefusalAssertions.outcomeOf(() -> register(tag + runner, email, PASSWORD)));

    assertThat(outcomes)
        .containsOnlyOnce(RefusalAssertions.ACCEPTED)
        .containsOnly(RefusalAssertions.ACCEPTED, "email_taken");
  }

  @Test
  void allFaultyFieldsAreNamedAtOnce() {
    var registration =
        Registration.of("a", "no address", "7 chars").withDisplayName("x".repeat(65));

    assertThatThrownBy(() -> parlor().accounts().register(registration))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal ->
                assertThat(refusal.fields())
                    .containsOnlyKeys("username", "email", "password", "display_name"));
  }

  @Test
  void everyCharacterOfALongPasswordCounts() {
    String stem = "😀".repeat(255);
    var user = register(tag, email, stem + "a");

    assertThat(login(tag, stem + "a").user()).isEqualTo(user);
    assertRefused("invalid_credentials", () -> login(tag, stem + "b"));
    assertInvalid("password", () -> register("b" + tag, "b" + email, stem + "ab"));
  }

  @Test
  void aWrongNameIsRefusedLikeAWrongPassword() {
    register(tag, email, PASSWORD);

    assertRefused("invalid_credentials", () -> login(email, PASSWORD + " "));
    assertRefused("invalid_credentials", () -> login(email, ""));
    for (var name : List.of("x" + email, "x" + tag, "@", "%")) {
      assertRefused("invalid_credentials", () -> login(name, PASSWORD));
    }
  }

  @Test
  void aNameThatCouldNotBeStoredIsInvalid() {
    assertInvalid("username", () -> login(" ", PASSWORD));
    assertInvalid("username", () -> login("x".repeat(255), PASSWORD));
    assertInvalid("email", () -> login("a\0@b", PASSWORD));
  }

  @Test
  void theLeastPasswordLengthBindsOnlyNewPasswords() {
    var user = register(tag, email, "8 chars.");

    try (var strict =
        site.builder().accounts(Site.accountOptions().withPasswordMinLength(9)).build()) {
      assertInvalid(
          "password",
          () -> strict.accounts().register(Registration.of("b" + tag, "b" + email, "8 chars.")));
      assertThat(strict.accounts().login(Credentials.of(tag, "8 chars.")).user()).isEqualTo(user);
    }
  }

  @Test
  void closedRegistrationLetsNobodyNewInAndLocksNobodyOut() {
    var user = register(tag, email, PASSWORD);

    try (var closed =
        site.builder().accounts(Site.accountOptions().withOpenRegistration(false)).build()) {
      assertRefused(
          "registration_closed",
          () -> closed.accounts().register(Registration.of(tag, email, PASSWORD)));
      assertThat(closed.accounts().login(Credentials.of(tag, PASSWORD)).user()).isEqualTo(user);
    }
  }

  @Test
  void optionsThatMakeNoSenseAreRejected() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Site.accountOptions().withPasswordMinLength(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Site.accountOptions().withSigningSecret("x".repeat(31)));
  }

  @Test
  void withoutOptionsAccountsAreUnsupported() {
    try (var plain = site.builder().build()) {
      var accounts = plain.accounts();
      assertRefused("unsupported", () -> accounts.register(Registration.of(tag, email, PASSWORD)));
      assertRefused("unsupported", () -> accounts.login(Credentials.of(tag, PASSWORD)));
      assertRefused("unsupported", () -> accounts.refresh("token"));
      assertRefused("unsupported", () -> accounts.logout("token"));
      assertRefused("unsupported", () -> accounts.authenticate("token"));
      assertThat(accounts.find(ada.id())).isEmpty();
      assertRefused("unsupported", () -> accounts.of(ada.id(), Device.unknown()));
      assertRefused("unsupported", () -> accounts.forgotPassword(email));
    }
  }

  private User register(String username, String address, String password) {
    return parlor().accounts().register(Registration.of(username, address, password));
  }

  private Grant login(String name, String password) {
    return parlor().accounts().login(Credentials.of(name, password));
  }
}
