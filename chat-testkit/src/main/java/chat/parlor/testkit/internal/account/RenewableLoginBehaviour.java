package chat.parlor.testkit.internal.account;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Device;
import chat.parlor.application.account.OwnAccount;
import chat.parlor.application.account.Registration;
import chat.parlor.application.account.RenewableGrant;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.testkit.internal.site.Behaviour;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Logins that have one token, which renews itself. */
public abstract class RenewableLoginBehaviour extends Behaviour {
  private static final Duration DAY = Duration.ofHours(24);

  private RenewableGrant grant;

  @BeforeEach
  void signUpAndIn() {
    accounts().register(Registration.of(tag, tag + "@example.com", PASSWORD));
    grant = accounts().loginRenewable(Credentials.of(tag, PASSWORD));
  }

  @Test
  void theTokenAndItsLoginEndTogetherAfterADay() {
    var end = now().truncatedTo(ChronoUnit.SECONDS).plus(DAY);
    assertThat(grant.login().expiresAt()).isEqualTo(end);
    assertThat(grant.toString()).doesNotContain(grant.token());
    site.clock().advance(Duration.between(now(), end).minusSeconds(1));
    assertThat(accounts().authenticate(grant.token())).isEqualTo(grant.login());

    tick();

    assertRefused("token_expired", () -> accounts().authenticate(grant.token()));
    assertRefused("token_expired", () -> accounts().renew(grant.token()));
    assertThat(own().logins(PageRequest.all()).items()).isEmpty();
  }

  @Test
  void renewingProlongsTheLoginButNotTheOldToken() {
    site.clock().advance(Duration.ofHours(20));
    restart();
    var renewed = accounts().renew(grant.token());

    assertThat(renewed.login().id()).isEqualTo(grant.login().id());
    assertThat(renewed.login().expiresAt())
        .isEqualTo(now().truncatedTo(ChronoUnit.SECONDS).plus(DAY));
    assertThat(accounts().authenticate(grant.token())).isEqualTo(renewed.login());

    site.clock().advance(Duration.ofHours(20));

    assertRefused("token_expired", () -> accounts().authenticate(grant.token()));
    assertThat(accounts().renew(renewed.token()).user().id()).isEqualTo(grant.user().id());
  }

  @Test
  void noOtherTokenRenewsItselfAndThisOneIsNoRefreshToken() {
    var usual = accounts().login(Credentials.of(tag, PASSWORD));

    assertRefused("not_renewable", () -> accounts().renew(usual.accessToken()));
    assertRefused("invalid_token", () -> accounts().renew(usual.refreshToken()));
    assertRefused("invalid_token", () -> accounts().renew(grant.token() + "0"));
    assertRefused("login_ended", () -> accounts().refresh(grant.token()));
  }

  @Test
  void itIsGuardedAndEndedAsAnyLoginIs() {
    assertRefused(
        "invalid_credentials", () -> accounts().loginRenewable(Credentials.of(tag, "not this")));

    own().endLogin(grant.login().id());

    assertRefused("login_ended", () -> accounts().authenticate(grant.token()));
    assertRefused("login_ended", () -> accounts().renew(grant.token()));
  }

  @Test
  void itsSubscriptionsLastWhileItIsRenewed() {
    var dee = parlor().as(grant.user().id());
    var room = roomWith(dee);
    var tied = tap(dee, parlor().authenticate(grant.token()).subscriptionOptions());
    site.clock().advance(Duration.ofHours(20));
    accounts().renew(grant.token());
    site.clock().advance(Duration.ofHours(20));

    var message = ada.messages().send(room, "still there?");
    assertThat(tied.drain()).contains(Event.MessageCreated.of(message));

    site.clock().advance(Duration.ofHours(4));
    assertThat(tied.recorder().awaitEnd()).isEqualTo(EndReason.LOGIN_ENDED);
  }

  @Test
  void aTokenFromBeforeANewPasswordRunsOutAndIsNotRenewed() {
    var copy = accounts().renew(grant.token());
    accounts()
        .of(parlor().authenticate(grant.token()), Device.unknown())
        .changePassword(PASSWORD, "battery staple");
    var fresh = accounts().loginRenewable(Credentials.of(tag, "battery staple"));
    restart();

    assertRefused("not_renewable", () -> accounts().renew(grant.token()));
    assertRefused("not_renewable", () -> accounts().renew(copy.token()));
    assertThat(accounts().authenticate(grant.token())).isEqualTo(copy.login());
    assertThat(accounts().renew(fresh.token()).login().id()).isEqualTo(fresh.login().id());
  }

  private OwnAccount own() {
    return accounts().of(grant.user().id(), Device.unknown());
  }

  private Accounts accounts() {
    return parlor().accounts();
  }
}
