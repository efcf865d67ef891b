package chat.parlor.testkit.internal.account;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.account.Device;
import chat.parlor.application.account.Registration;
import chat.parlor.application.event.EndReason;
import chat.parlor.domain.account.Login;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Tap;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Seeing one's logins, and ending them. */
public abstract class OwnLoginsBehaviour extends AccountBehaviour {
  @Test
  void loginsAreListedNewestFirstWithWhereTheyBeganAndTheirLastUse() {
    var began = tick();
    var phone = login(PASSWORD, at("198.51.100.7").withUserAgent("Phone/1.0"));
    var used = tick();
    accounts().refresh(phone.refreshToken());

    assertThat(logins())
        .extracting(Login::id)
        .containsExactly(phone.login().id(), grant.login().id());
    assertThat(logins().get(0))
        .returns(Optional.of("198.51.100.7"), Login::address)
        .returns(Optional.of("Phone/1.0"), Login::userAgent)
        .returns(began, Login::createdAt)
        .returns(used, Login::lastUsedAt);
    assertThat(logins().get(1)).isEqualTo(grant.login());
  }

  @Test
  void noUserAgentIsAReasonToRefuse() {
    tick();
    login(PASSWORD, Device.unknown().withUserAgent("a\0\r\n\ud83db" + "😀".repeat(9_000)));

    assertThat(logins().get(0).userAgent()).contains("ab" + "😀".repeat(254));
    assertThat(logins().get(0).address()).isEmpty();
  }

  @Test
  void theListIsPagedAndLeavesOutWhatHasExpired() {
    site.clock().advance(Duration.ofDays(20));
    for (int i = 0; i < 3; i++) login(PASSWORD);
    site.clock().advance(Duration.ofDays(10));

    var first = own().logins(PageRequest.first(2));
    var rest = own().logins(PageRequest.first(2).after(first.next().orElseThrow()));

    assertThat(logins()).hasSize(3).doesNotContain(grant.login());
    assertThat(first.items()).isEqualTo(logins().subList(0, 2));
    assertThat(rest.items()).containsExactly(logins().get(2));
    assertThat(rest.next()).isEmpty();
    assertInvalid("cursor", () -> own().logins(PageRequest.first().after("x")));
  }

  @Test
  void endingOneLoginEndsItsTokensAndSubscriptionsAlone() {
    var other = login(PASSWORD);
    var ending = tap(other);
    var staying = tap(grant);

    own().endLogin(other.login().id());
    own().endLogin(other.login().id());

    assertEnded(other);
    assertThat(ending.isOpen()).isFalse();
    assertThat(ending.recorder().awaitEnd()).isEqualTo(EndReason.LOGIN_ENDED);
    assertLive(grant);
    assertThat(staying.isOpen()).isTrue();
  }

  @Test
  void nobodyEndsOrSeesAnothersLogin() {
    var eve = accounts().register(Registration.of("e" + tag, "e" + email, PASSWORD));
    var hers = accounts().of(eve.id(), HOME);

    assertRefused("login_not_found", () -> hers.endLogin(grant.login().id()));
    hers.endAllLogins();

    assertThat(hers.logins(PageRequest.all()).items()).isEmpty();
    assertLive(grant);
  }

  @Test
  void signingOutEverywhereSparesOnlyALaterLoginEvenWithinTheSecond() {
    var other = login(PASSWORD);
    var taps = List.of(tap(grant), tap(other));

    own().endAllLogins();
    var later = login(PASSWORD);

    assertEnded(grant);
    assertEnded(other);
    assertThat(taps).noneMatch(Tap::isOpen);
    assertRefused("login_ended", () -> own().endAllLogins());
    assertLive(later);
  }

  @Test
  void theLoginUnusedForLongestMakesWayForThe101st() {
    tick();
    var idle = login(PASSWORD);
    var tap = tap(idle);
    tick();
    accounts().refresh(grant.refreshToken());
    Race.run(7, runner -> IntStream.range(0, 14).mapToObj(i -> login(PASSWORD)).toList());
    assertLive(idle);

    login(PASSWORD);

    assertThat(logins()).hasSize(100);
    assertEnded(idle);
    assertThat(tap.isOpen()).isFalse();
    assertLive(grant);
  }

  @Test
  void aUserOfTheHostsHasNoAccountToChange() {
    var none = accounts().of(ada.id(), HOME);

    assertThat(none.logins(PageRequest.all()).items()).isEmpty();
    assertRefused("no_account", () -> none.changePassword(PASSWORD, NEW_PASSWORD));
    assertRefused("no_account", () -> none.changeEmail(PASSWORD, "a" + email));
    assertRefused("no_account", () -> none.secondFactor().setUp());
  }

  private List<Login> logins() {
    return own().logins(PageRequest.all()).items();
  }
}
