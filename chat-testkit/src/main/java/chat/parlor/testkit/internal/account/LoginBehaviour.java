package chat.parlor.testkit.internal.account;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Grant;
import chat.parlor.application.account.Registration;
import chat.parlor.application.account.TokenFormat;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.event.SubscriptionOptions;
import chat.parlor.testkit.EventRecorder;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.RefusalAssertions;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.site.Site;
import chat.parlor.testkit.internal.standin.HmacTokenFormat;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Logins, their tokens, and the subscriptions that are tied to them. */
public abstract class LoginBehaviour extends Behaviour {
  private Actor dee;
  private Grant grant;

  @BeforeEach
  void signUpAndIn() {
    dee =
        parlor().as(accounts().register(Registration.of(tag, tag + "@example.com", PASSWORD)).id());
    grant = login();
  }

  @Test
  void anAccessTokenStandsForItsLogin() {
    assertThat(accounts().authenticate(grant.accessToken())).isEqualTo(grant.login());
    assertThat(grant.login().userId()).isEqualTo(dee.id());
    assertThat(grant.login().expiresAt()).isEqualTo(now().plus(Duration.ofDays(30)));
    assertThat(grant.account().email()).isEqualTo(tag + "@example.com");
    assertThat(grant.toString()).doesNotContain(grant.accessToken(), grant.refreshToken());
  }

  @Test
  void anAccessTokenLastsFifteenMinutes() {
    assertThat(grant.expiresIn()).isEqualTo(Duration.ofMinutes(15));
    site.clock().advance(grant.expiresIn().minusSeconds(1));
    assertLive(grant);

    tick();

    assertRefused("token_expired", () -> accounts().authenticate(grant.accessToken()));
    assertLive(accounts().refresh(grant.refreshToken()));
  }

  @Test
  void aTokenIsAcceptedOnAClockThatIsBehind() {
    site.clock().advance(Duration.ofSeconds(-2));
    try {
      assertLive(grant);
    } finally {
      site.clock().advance(Duration.ofSeconds(2));
    }
  }

  @Test
  void otherTextIsNoToken() {
    for (var text : List.of("", "a\0b", grant.accessToken() + "0")) {
      assertRefused("invalid_token", () -> accounts().authenticate(text));
      assertRefused("login_ended", () -> accounts().refresh(text));
      accounts().logout(text);
    }
    assertRefused("invalid_token", () -> accounts().authenticate(grant.refreshToken()));
    assertRefused("login_ended", () -> accounts().refresh(grant.accessToken()));
    assertLive(grant);
  }

  @Test
  void aLoginLastsThirtyDaysFromItsLastRefresh() {
    for (int i = 0; i < 2; i++) {
      site.clock().advance(Duration.ofDays(29));
      var refreshed = accounts().refresh(grant.refreshToken());
      assertThat(refreshed.refreshToken()).isEqualTo(grant.refreshToken());
      assertThat(refreshed.login().expiresAt()).isEqualTo(now().plus(Duration.ofDays(30)));
      assertLive(refreshed);
    }

    site.clock().advance(Duration.ofDays(30));

    assertRefused("login_ended", () -> accounts().refresh(grant.refreshToken()));
  }

  @Test
  void aSignedRefreshTokenLastsThirtyDaysAndGivesItsSuccessor() {
    site.clock().advance(Duration.ofDays(29));
    var next = accounts().refresh(grant.signedRefreshToken());
    assertLive(next);
    site.clock().advance(Duration.ofDays(1));

    assertRefused("login_ended", () -> accounts().refresh(grant.signedRefreshToken()));
    assertLive(accounts().refresh(next.signedRefreshToken()));
    accounts().logout(next.signedRefreshToken());
    assertRefused("login_ended", () -> accounts().refresh(next.signedRefreshToken()));
    assertRefused("login_ended", () -> accounts().refresh(grant.refreshToken()));
  }

  @Test
  void neitherSignedTokenPassesForTheOther() {
    assertRefused("invalid_token", () -> accounts().authenticate(grant.signedRefreshToken()));
    assertRefused("login_ended", () -> accounts().refresh(grant.accessToken()));
    assertThat(grant.toString()).doesNotContain(grant.signedRefreshToken());
  }

  @Test
  void signingOutEndsOneLoginEvenWithinTheSecondOfTheNext() {
    var earlier = login();
    accounts().logout(grant.refreshToken());
    accounts().logout(grant.refreshToken());
    var later = login();

    assertRefused("login_ended", () -> accounts().authenticate(grant.accessToken()));
    assertRefused("login_ended", () -> accounts().refresh(grant.refreshToken()));
    assertLive(earlier);
    assertLive(later);
  }

  @Test
  void loginsAndTheirEndsOutliveARestart() {
    var ended = login();
    accounts().logout(ended.refreshToken());

    restart();

    assertLive(grant);
    assertLive(accounts().refresh(grant.refreshToken()));
    assertRefused("login_ended", () -> accounts().authenticate(ended.accessToken()));
  }

  @Test
  void aGivenSecretSignsInPlaceOfTheStoredOne() {
    String secret = "s".repeat(32);
    try (var other =
        site.builder().accounts(Site.accountOptions().withSigningSecret(secret)).build()) {
      assertRefused("invalid_token", () -> other.accounts().authenticate(grant.accessToken()));
      String token = other.accounts().refresh(grant.refreshToken()).accessToken();
      assertThat(new HmacTokenFormat().verify(token, secret))
          .map(TokenFormat.Claims::user)
          .contains(dee.id());
    }
    assertLive(grant);
  }

  @Test
  void signingOutEndsTheSubscriptionsOfThatLoginAlone() {
    var room = roomWith(dee);
    var tied = tap(dee, tiedTo(grant));
    var others = List.of(tap(dee, tiedTo(login())), tap(dee));

    accounts().logout(grant.refreshToken());
    var later = Event.MessageCreated.of(ada.messages().send(room, "later"));

    assertThat(tied.isOpen()).isFalse();
    assertThat(tied.recorder().awaitEnd()).isEqualTo(EndReason.LOGIN_ENDED);
    assertThat(tied.recorder().events()).doesNotContain(later);
    others.forEach(other -> assertThat(other.drain()).contains(later));
  }

  @Test
  void aSubscriptionOutlastsItsAccessTokenAndIsProlongedWithItsLogin() {
    var room = roomWith(dee);
    var tied = tap(dee, tiedTo(grant));
    site.clock().advance(Duration.ofDays(20));
    accounts().refresh(grant.refreshToken());
    site.clock().advance(Duration.ofDays(20));

    var message = ada.messages().send(room, "still there?");

    assertThat(tied.drain()).contains(Event.MessageCreated.of(message));
  }

  @Test
  void aSubscriptionEndsWhenItsLoginExpires() {
    var tied = tap(dee, tiedTo(grant));

    site.clock().advance(Duration.ofDays(30));

    assertThat(tied.recorder().awaitEnd()).isEqualTo(EndReason.LOGIN_ENDED);
    assertRefused("login_ended", () -> dee.subscribe(new EventRecorder(), tiedTo(grant)));
  }

  @Test
  void onlyALiveLoginOfOnesOwnCanBeSubscribedWith() {
    assertRefused("login_ended", () -> ada.subscribe(new EventRecorder(), tiedTo(grant)));
    accounts().logout(grant.refreshToken());
    assertRefused("login_ended", () -> dee.subscribe(new EventRecorder(), tiedTo(grant)));
    assertThat(ada.people().presence(dee.id()).isOnline()).isFalse();
  }

  @Test
  void aSubscriptionThatRacesASignOutDoesNotSurviveIt() {
    for (int round = 0; round < Race.scaled(10); round++) {
      var racing = login();
      var recorder = new EventRecorder();

      var outcomes =
          Race.run(
              2,
              runner ->
                  RefusalAssertions.outcomeOf(
                      runner == 0
                          ? () -> dee.subscribe(recorder, tiedTo(racing))
                          : () -> accounts().logout(racing.refreshToken())));

      if (!outcomes.get(0).equals("login_ended")) {
        assertThat(recorder.awaitEnd()).isEqualTo(EndReason.LOGIN_ENDED);
      }
    }
  }

  private void assertLive(Grant given) {
    assertThat(accounts().authenticate(given.accessToken()).id()).isEqualTo(given.login().id());
  }

  private Accounts accounts() {
    return parlor().accounts();
  }

  private Grant login() {
    return accounts().login(Credentials.of(tag, PASSWORD));
  }

  private static SubscriptionOptions tiedTo(Grant given) {
    return SubscriptionOptions.defaults().withLogin(given.login().id());
  }
}
