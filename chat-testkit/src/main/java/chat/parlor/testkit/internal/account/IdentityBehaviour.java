package chat.parlor.testkit.internal.account;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Registration;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.identity.IdentityOptions;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.User;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.standin.TestIssuer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Bearer tokens, and the users of an outside issuer. */
public abstract class IdentityBehaviour extends Behaviour {
  private static final Duration LIFE = Duration.ofMinutes(5);

  @Test
  void oneCallTellsWhoHoldsEitherKindOfToken() {
    var local = parlor().accounts().register(Registration.of(tag, tag + "@example.com", PASSWORD));
    var grant = parlor().accounts().login(Credentials.of(tag, PASSWORD));

    var inside = parlor().authenticate(grant.accessToken());
    var outside = parlor().authenticate(token(tag).issue());

    assertThat(inside.userId()).isEqualTo(local.id());
    assertThat(inside.loginId()).contains(grant.login().id());
    assertThat(inside.expiresAt()).isEmpty();
    assertThat(outside.loginId()).isEmpty();
    assertThat(outside.expiresAt()).contains(now().plus(LIFE));
    assertRefused("invalid_token", () -> parlor().authenticate("neither"));
    parlor().accounts().logout(grant.refreshToken());
    assertRefused("login_ended", () -> parlor().authenticate(grant.accessToken()));
  }

  @Test
  void aUserIsMadeAndNamedOnFirstSightAndIsNoAdministratorByClaim() {
    var first =
        userOf(
            token(tag)
                .with("name", "Zoë Ray")
                .with("preferred_username", tag + "@example.com")
                .with("role", "admin"));

    assertThat(first.username()).isEqualTo(tag);
    assertThat(first.displayName()).isEqualTo("Zoë Ray");
    assertThat(first.role()).isEqualTo(SiteRole.USER);
    assertThat(parlor().accounts().find(first.id())).isEmpty();
    assertThat(userOf(token(tag).with("name", "Someone Else"))).isEqualTo(first);
    assertThat(userOf(token(tag + "2").with("name", "\0")).displayName()).isEqualTo("user");
  }

  @Test
  void firstRequestsThatRaceMakeOneUser() {
    String token = token(tag).issue();

    var users = Race.run(8, racer -> parlor().authenticate(token).userId());

    assertThat(Set.copyOf(users)).hasSize(1);
  }

  @Test
  void nobodyIsMatchedByEmailNameOrAnIdOfTheHosts() {
    String email = tag + "@example.com";
    var local = parlor().accounts().register(Registration.of(tag, email, PASSWORD));
    var hosts = parlor().users().ensure(tag, tag);

    var outside = userOf(token(tag).with("preferred_username", tag).with("email", email));
    var otherCase = userOf(token(tag.toUpperCase(Locale.ROOT)));
    var withSpace = userOf(token(tag + " "));

    assertThat(List.of(local, hosts, outside, otherCase, withSpace))
        .extracting(User::id)
        .doesNotHaveDuplicates();
    assertInvalid(
        "external_id", () -> parlor().users().ensure(outside.externalId().orElseThrow(), "ada"));
  }

  @Test
  void aTokenNeedsTheIssuerTheAudienceAnExpiryAndASubject() {
    var wrong =
        List.of(
            token(tag).without("iss"),
            token(tag).with("iss", TestIssuer.NAME + "/"),
            token(tag).without("aud"),
            token(tag).with("aud", "mail", "calendar"),
            token(tag).without("exp"),
            token(tag).without("sub"),
            token(" "),
            token("a\0b"),
            token("x".repeat(256)));

    for (var token : wrong) assertRefused("invalid_token", () -> userOf(token.with("name", tag)));

    assertThat(ada.people().search(tag, PageRequest.first()).items()).isEmpty();
    assertThat(
            userOf(
                    token("😀".repeat(255))
                        .with("aud", "mail", TestIssuer.AUDIENCE)
                        .with("name", tag))
                .username())
        .isEqualTo(tag);
  }

  @Test
  void theIssuersClockMayBeAMinuteAheadButAnExpiryIsExact() {
    var edge = now().plusSeconds(60);
    String token = token(tag).with("nbf", edge).with("iat", edge).issue();

    var user = parlor().authenticate(token).userId();
    assertRefused("invalid_token", () -> userOf(token(tag).with("nbf", edge.plusSeconds(1))));
    assertRefused("invalid_token", () -> userOf(token(tag).with("iat", edge.plusSeconds(1))));
    site.clock().advance(LIFE.minusSeconds(1));
    assertThat(parlor().authenticate(token).userId()).isEqualTo(user);
    tick();
    assertRefused("token_expired", () -> parlor().authenticate(token));
  }

  @Test
  void aSubscriptionEndsWithItsToken() {
    var caller = parlor().authenticate(token(tag).issue());
    var longer =
        parlor().authenticate(token(tag).with("exp", now().plus(LIFE).plusSeconds(1)).issue());
    var actor = parlor().as(caller.userId());
    var expiring = tap(actor, caller.subscriptionOptions());
    var lasting = tap(actor, longer.subscriptionOptions());

    site.clock().advance(LIFE);

    assertThat(expiring.recorder().awaitEnd()).isEqualTo(EndReason.EXPIRED);
    assertThat(lasting.isOpen()).isTrue();
    assertRefused("token_expired", () -> tap(actor, caller.subscriptionOptions()));
  }

  @Test
  void withNoAccountsAnotherIssuerHasUsersOfItsOwnAndOneOfThemAdministers() {
    var before = userOf(token(tag));
    var options =
        IdentityOptions.of("other", TestIssuer.AUDIENCE, site.issuer()).withAdministrator(tag);

    try (var other = site.builder().identity(options).build()) {
      var chosen = other.authenticate(token(tag).with("iss", "other").issue()).userId();
      var plain = other.authenticate(token(tag + "2").with("iss", "other").issue()).userId();

      assertThat(chosen).isNotEqualTo(before.id());
      assertThat(other.users().get(chosen).role()).isEqualTo(SiteRole.ADMIN);
      assertThat(other.users().get(plain).role()).isEqualTo(SiteRole.USER);
      assertRefused("invalid_token", () -> other.authenticate("anything"));
      assertRefused("unsupported", () -> other.accounts().login(Credentials.of(tag, PASSWORD)));
    }
  }

  private TestIssuer.Token token(String subject) {
    return site.issuer().token(subject, now().plus(LIFE));
  }

  private User userOf(TestIssuer.Token token) {
    return parlor().users().get(parlor().authenticate(token.issue()).userId());
  }
}
