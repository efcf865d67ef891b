package chat.parlor.testkit.internal.account;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.PageRequest;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Registration;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.admin.AuditAction;
import chat.parlor.domain.admin.AuditEntry;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.User;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Site;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a ban or a deletion does to Dee's account, and what is hers alone to do. */
public abstract class AccountRemovalBehaviour extends AccountBehaviour {
  private static final Duration MINUTE = Duration.ofMinutes(1);

  @Test
  void aBanEndsEveryLoginForGoodAndBlocksSigningInWhileItLasts() {
    var second = login(PASSWORD);
    var tap = tap(second);

    parlor().administration().ban(dee, "spam", MINUTE);

    assertThat(tap.recorder().awaitEnd()).isEqualTo(EndReason.LOGIN_ENDED);
    assertRefused("account_banned", () -> login(PASSWORD));
    assertRefused("invalid_credentials", () -> login("a wrong password"));
    site.clock().advance(MINUTE);
    List.of(grant, second).forEach(this::assertEnded);
    assertLive(login(PASSWORD));
  }

  @Test
  void aBanIsEscapedByNoResetNorByDeletingTheAccount() {
    String token = newResetToken();
    parlor().administration().ban(dee, "spam", null);

    accounts().resetPassword(token, NEW_PASSWORD, HOME);

    assertRefused("account_banned", () -> login(NEW_PASSWORD));
    assertRefused("account_banned", () -> accounts().of(dee, HOME).delete(NEW_PASSWORD));
    assertRefused(
        "email_taken", () -> accounts().register(Registration.of(Site.newTag(), email, PASSWORD)));
    parlor().administration().unban(dee);
    assertLive(login(NEW_PASSWORD));
  }

  @Test
  void noLoginThatIsUnderWayOutlivesABan() {
    var outcomes =
        Race.run(
            3,
            i ->
                outcomeOf(
                    i == 0
                        ? () -> parlor().administration().ban(dee, "spam", null)
                        : this::signInUntilRefused));

    assertThat(outcomes).containsExactly(ACCEPTED, "account_banned", "account_banned");
    parlor().administration().unban(dee);
    assertThat(accounts().of(dee, HOME).logins(PageRequest.all()).items()).isEmpty();
  }

  @Test
  void sheDeletesHerAccountOnlyWithHerPassword() {
    var room = roomWith(parlor().as(dee));
    parlor().as(dee).messages().send(room, "hers");
    var tap = tap(grant);
    assertRefused("wrong_password", () -> own().delete("a wrong password"));
    assertInvalid("password", () -> parlor().as(dee).delete());
    assertThat(unread(ada, room)).isOne();

    own().delete(PASSWORD);

    assertThat(tap.recorder().awaitEnd()).isEqualTo(EndReason.LOGIN_ENDED);
    assertThat(transcript(ada, room)).extracting(Message::content).containsExactly("");
    assertThat(parlor().administration().audit(PageRequest.first(1)).items())
        .extracting(AuditEntry::action, AuditEntry::actorId, AuditEntry::userId)
        .containsExactly(tuple(AuditAction.USER_DELETED, Optional.of(dee), Optional.of(dee)));
    assertGone();
  }

  @Test
  void aUserOfTheHostsDeletesThemselvesWithNoPassword() {
    bob.delete();

    assertRefused("user_not_found", () -> ada.people().get(bob.id()));
  }

  @Test
  void aDeletionVoidsMailedLinksAndFreesTheEmailAndUsername() {
    String verify = verifyToken(email);
    String reset = newResetToken();
    own().secondFactor().setUp();

    parlor().administration().deleteUser(dee);

    assertGone();
    var next = accounts().register(Registration.of(tag, email, NEW_PASSWORD));
    assertRefused("invalid_mail_token", () -> accounts().verifyEmail(verify));
    assertRefused("invalid_mail_token", () -> accounts().resetPassword(reset, PASSWORD, HOME));
    assertThat(login(NEW_PASSWORD).user()).isEqualTo(next).extracting(User::id).isNotEqualTo(dee);
  }

  @Test
  void anEmailAndAProfileChangeTogetherOrNotAtAll() {
    String address = Site.newTag() + "@example.com";
    var update = ProfileUpdate.empty().withBio("moved");
    var profile = parlor().as(dee).profile();
    String taken = Site.newTag() + "@example.com";
    accounts().register(Registration.of(Site.newTag(), taken, PASSWORD));

    assertRefused("wrong_password", () -> own().changeEmail("a wrong password", address, update));
    assertRefused("email_taken", () -> own().changeEmail(PASSWORD, taken, update));
    assertRefused(
        "username_taken",
        () -> own().changeEmail(PASSWORD, address, update.withUsername(usernameOf(ada))));
    assertThat(profile.get().user().bio()).isEmpty();
    assertThat(account().email()).isEqualTo(email);

    own().changeEmail(PASSWORD, address, update);
    assertThat(profile.get().user().bio()).contains("moved");
    assertThat(profile.get().account().map(Account::email)).contains(address);
  }

  @Test
  void anAdministratorCreatesUsersThoughRegistrationIsClosed() {
    parlor().administration().setRole(dee, SiteRole.ADMIN);
    var administration = reopen(options().withOpenRegistration(false)).as(dee).administration();

    for (var role : SiteRole.values()) {
      String name = Site.newTag();
      var made =
          administration
              .createUser(Registration.of(name, name + "@example.com", PASSWORD), role)
              .user();

      assertThat(accounts().login(Credentials.of(name, PASSWORD)).user())
          .isEqualTo(made)
          .extracting(User::role)
          .isEqualTo(role);
      assertRefused(
          "email_taken",
          () -> administration.createUser(Registration.of(name + "x", email, PASSWORD), role));
      assertRefused(
          "username_taken",
          () -> administration.createUser(Registration.of(tag, "x" + email, PASSWORD), role));
      assertInvalid(
          "password",
          () -> administration.createUser(Registration.of(name + "x", "x" + email, "short"), role));
      assertThat(administration.audit(PageRequest.first(1)).items())
          .extracting(
              AuditEntry::action, AuditEntry::actorId, AuditEntry::userId, AuditEntry::detail)
          .containsExactly(
              tuple(
                  AuditAction.USER_CREATED,
                  Optional.of(dee),
                  Optional.of(made.id()),
                  Optional.of(role.name())));
    }
  }

  @Test
  void theFirstAdministratorIsMadeOnceHoweverManyAsk() {
    String address = Site.newTag() + "@example.com";
    var host = parlor().administration();

    var made = Race.run(3, i -> host.ensureAdministrator(address, PASSWORD).user());

    assertThat(host.ensureAdministrator(address, NEW_PASSWORD).user().role())
        .isEqualTo(SiteRole.ADMIN);
    var first = accounts().login(Credentials.of(address, PASSWORD));
    assertThat(made).containsOnly(first.user());
    assertThat(first.user().username()).startsWith("admin");
    assertThat(first.account().emailVerified()).isTrue();
  }

  @Test
  void whoeverRegisteredTheFirstAdministratorsEmailGainsNothingAndLosesNothing() {
    var entry =
        parlor().administration().ensureAdministrator(email.toUpperCase(Locale.ROOT), NEW_PASSWORD);

    assertThat(entry.user()).extracting(User::id, User::role).containsExactly(dee, SiteRole.USER);
    assertRefused("invalid_credentials", () -> login(NEW_PASSWORD));
    assertLive(grant);
  }

  private void signInUntilRefused() {
    for (int i = 0; i < 2_000; i++) login(PASSWORD);
  }

  private void assertGone() {
    assertEnded(grant);
    assertThat(accounts().find(dee)).isEmpty();
    assertRefused("invalid_credentials", () -> login(PASSWORD));
    assertRefused("invalid_credentials", () -> accounts().login(Credentials.of(email, PASSWORD)));
    assertRefused("user_not_found", () -> ada.contacts().addByEmail(email));
  }
}
