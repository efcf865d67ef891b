package chat.parlor.testkit.internal.admin;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Device;
import chat.parlor.application.account.Registration;
import chat.parlor.application.admin.Administration;
import chat.parlor.application.event.SubscriptionOptions;
import chat.parlor.application.room.NewRoom;
import chat.parlor.domain.admin.Statistics;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Behaviour;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What depends on all of a site's users, so that each test needs a site of its own. */
public abstract class WholeSiteBehaviour extends Behaviour {
  private static final String LAST = "last_administrator";

  @BeforeEach
  final void moveOut() {
    arrive(site.another());
  }

  @AfterEach
  final void closeOwnSite() {
    site.close();
  }

  @Test
  void theLastAdministratorWhoIsFreeToActCannotBeRemoved() {
    var host = parlor().administration();
    host.setRole(ada.id(), SiteRole.ADMIN);
    assertAdaIsTheLast();

    host.setRole(bob.id(), SiteRole.ADMIN);
    host.setRole(cy.id(), SiteRole.ADMIN);
    host.ban(bob.id(), "a break", Duration.ofSeconds(1));
    cy.administration().deleteUser(cy.id());
    assertAdaIsTheLast();

    tick();
    assertThat(ada.administration().setRole(ada.id(), SiteRole.USER).user().role())
        .isEqualTo(SiteRole.USER);
  }

  @Test
  void theFirstToRegisterIsNoAdministratorAndTheFirstAdministratorCannotDeleteTheirAccount() {
    var early =
        parlor().accounts().register(Registration.of("admin", "early@example.com", PASSWORD));
    var first = parlor().administration().ensureAdministrator("root@example.com", PASSWORD).user();

    assertThat(parlor().users().get(early.id()).role()).isEqualTo(SiteRole.USER);
    assertThat(first.username()).isEqualTo("admin-2");
    assertRefused(
        LAST, () -> parlor().accounts().of(first.id(), Device.unknown()).delete(PASSWORD));
  }

  @Test
  void ofTwoAdministratorsWhoRemoveEachOtherAtOnceOneIsLeft() {
    List<BiConsumer<Administration, UserId>> removals =
        List.of(
            (administration, other) -> administration.setRole(other, SiteRole.USER),
            (administration, other) -> administration.ban(other, "rival", null),
            Administration::deleteUser);
    var left = ada;
    for (var removal : removals) {
      var pair = List.of(left, site.newActor("rival"));
      pair.forEach(one -> parlor().administration().setRole(one.id(), SiteRole.ADMIN));

      var outcomes =
          Race.run(
              2,
              i ->
                  outcomeOf(
                      () -> removal.accept(pair.get(i).administration(), pair.get(1 - i).id())));

      assertThat(outcomes).containsOnlyOnce(ACCEPTED);
      left = pair.get(outcomes.indexOf(ACCEPTED));
      assertThat(left.administration().user(left.id()).user().role()).isEqualTo(SiteRole.ADMIN);
    }
  }

  @Test
  void statisticsCountWhatThereIs() {
    var host = parlor().administration();
    sendMany(ada, roomWith(bob), 3);
    ada.messages().delete(ada.messages().send(privateRoom(), "deleted").id());
    ada.rooms().create(NewRoom.named("quiet").withKind(ConversationKind.CHANNEL));
    ada.messages().send(bob.id(), "direct");
    ada.messages().send(ada.conversations().saved().id(), "note");
    var gone = roomWith();
    sendMany(ada, gone, 2);
    ada.rooms().delete(gone);
    host.deleteUser(cy.id());
    parlor().accounts().register(Registration.of("dee", "dee@example.com", PASSWORD));
    parlor().accounts().login(Credentials.of("dee", PASSWORD));
    parlor()
        .accounts()
        .logout(parlor().accounts().login(Credentials.of("dee", PASSWORD)).refreshToken());
    ada.subscribe(event -> {});
    ada.subscribe(event -> {});
    bob.subscribe(event -> {}, SubscriptionOptions.defaults().withPassive(true));
    tick();

    assertThat(host.statistics())
        .isEqualTo(
            Statistics.builder()
                .users(3)
                .usersOnline(1)
                .usersCreatedToday(3)
                .rooms(3)
                .publicRooms(2)
                .activeRooms(2)
                .messages(6)
                .messagesToday(6)
                .messagesThisHour(6)
                .logins(1)
                .subscriptions(3)
                .uptime(Duration.ofSeconds(1))
                .build());

    site.clock().advance(Duration.ofDays(31));
    assertThat(site.parlor().uptime()).isEqualTo(Duration.ofDays(31).plusSeconds(1));
    assertThat(host.statistics().logins()).isZero();
  }

  @Test
  void statisticsTurnOverWithTheHourAndAtMidnight() {
    var lastInstant = Duration.ofNanos(1_000);
    var early = roomWith();
    var late = roomWith();
    var clock = site.clock();
    clock.advance(Duration.ofHours(23).minus(lastInstant));
    ada.messages().send(early, "just before 23:00");
    assertRecent(3, 1, 1, 1);

    clock.advance(lastInstant);
    assertRecent(3, 1, 0, 1);
    ada.messages().send(late, "at 23:00");
    clock.advance(Duration.ofHours(1).minus(lastInstant));
    ada.messages().send(late, "just before midnight");
    assertRecent(3, 3, 2, 2);

    clock.advance(lastInstant);
    assertRecent(0, 0, 0, 2);
    site.newActor("dee");
    ada.messages().send(late, "at midnight");
    assertRecent(1, 1, 1, 2);

    clock.advance(Duration.ofHours(23));
    assertRecent(1, 1, 0, 1);
  }

  private void assertRecent(
      long usersToday, long messagesToday, long messagesThisHour, long activeRooms) {
    assertThat(parlor().administration().statistics())
        .as("at %s", now())
        .extracting(
            Statistics::usersCreatedToday,
            Statistics::messagesToday,
            Statistics::messagesThisHour,
            Statistics::activeRooms)
        .containsExactly(usersToday, messagesToday, messagesThisHour, activeRooms);
  }

  private void assertAdaIsTheLast() {
    var trail = ada.administration().audit(PageRequest.all()).items();
    for (var administration : List.of(parlor().administration(), ada.administration())) {
      assertRefused(LAST, () -> administration.setRole(ada.id(), SiteRole.USER));
      assertRefused(LAST, () -> administration.ban(ada.id(), "a break", Duration.ofHours(1)));
      assertRefused(LAST, () -> administration.deleteUser(ada.id()));
    }
    assertRefused(LAST, ada::delete);
    assertThat(ada.administration().audit(PageRequest.all()).items()).isEqualTo(trail);
  }
}
