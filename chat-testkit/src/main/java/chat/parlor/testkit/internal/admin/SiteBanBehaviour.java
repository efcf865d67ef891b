package chat.parlor.testkit.internal.admin;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.room.NewRoom;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.SiteBan;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.file.FileBehaviour;
import chat.parlor.testkit.internal.user.EveryCall;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Bans from the whole site. */
public abstract class SiteBanBehaviour extends FileBehaviour {
  private static final Duration HOUR = Duration.ofHours(1);

  @Test
  void everyCallIsRefusedAlsoAfterARestart() {
    var room = bob.rooms().create(NewRoom.named("his").withMembers(List.of(ada.id()))).id();
    var calls = new EveryCall(share(bob, room), ada.id());
    for (var one : List.of(bob, cy)) parlor().administration().setRole(one.id(), SiteRole.ADMIN);

    banBob(HOUR);

    for (int run = 0; run < 2; run++) {
      calls.assertRefused("account_banned", bob, call -> true);
      assertRefused("account_banned", () -> bob.subscribe(event -> {}));
      assertRefused("account_banned", bob::delete);
      if (run == 0) restart();
    }
  }

  @Test
  void subscriptionsEndAndHearOfNothingLater() {
    var room = roomWith(bob);
    var devices = List.of(tap(bob), passiveTap(bob));
    var other = passiveTap(ada);

    banBob(null);
    var later = Event.MessageCreated.of(ada.messages().send(room, "later"));

    for (var device : devices) {
      assertThat(device.recorder().awaitEnd()).isEqualTo(EndReason.LOGIN_ENDED);
      assertThat(device.recorder().events()).doesNotContain(later);
    }
    assertThat(other.drain())
        .containsExactly(Event.PresenceChanged.of(bob.id(), Presence.offline(now())), later);
  }

  @Test
  void aTimedBanEndsOnTheDotAndCostsNoMembershipOrMessage() {
    var room = roomWith(bob);
    bob.messages().send(room, "before");
    banBob(HOUR);
    ada.messages().send(room, "meanwhile");

    site.clock().advance(HOUR.minusSeconds(1));
    assertRefused("account_banned", () -> bob.messages().send(room, "too soon"));
    assertRefused("account_banned", () -> bob.conversations().list());
    tick();

    var tap = tap(bob);
    var after = bob.messages().send(room, "after");
    assertThat(tap.drain()).containsExactly(Event.MessageCreated.of(after));
    assertThat(transcript(bob, room))
        .extracting(Message::content)
        .containsExactly("before", "meanwhile", "after");
  }

  @Test
  void aLaterBanReplacesAnEarlierAndOneWithNoEndLastsUntilItIsLifted() {
    banBob(HOUR);
    banBob(null);
    site.clock().advance(HOUR.multipliedBy(2));
    assertRefused("account_banned", () -> bob.rooms().create("too soon"));

    parlor().administration().unban(bob.id());

    assertThat(bob.rooms().create("free").isMember()).isTrue();
    assertThat(bob.profile().get().user().ban()).isEmpty();
  }

  @Test
  void onlyAdministratorsAreShownABan() {
    var room = roomWith(bob);
    parlor().administration().setRole(cy.id(), SiteRole.ADMIN);
    var ban = SiteBan.builder().reason("spam").createdAt(now()).expiresAt(now().plus(HOUR)).build();

    assertThat(cy.administration().ban(bob.id(), " spam ", HOUR).user().ban()).contains(ban);

    assertThat(cy.administration().user(bob.id()).user().ban()).contains(ban);
    assertThat(
            Pages.only(
                    cy.administration()
                        .users(ada.people().get(bob.id()).username(), PageRequest.all()))
                .user()
                .ban())
        .contains(ban);
    assertThat(ada.people().get(bob.id()).ban()).isEmpty();
    assertThat(ada.rooms().members(room, PageRequest.all()).items())
        .hasSize(2)
        .allMatch(member -> member.user().ban().isEmpty());
  }

  @Test
  void hisLinksAndInvitationsLetNobodyInMeanwhile() {
    var room = bob.rooms().create(NewRoom.named("his").withPublic(false)).id();
    String link = bob.inviteLinks().create(room).token();
    var invitation = bob.invitations().invite(room, ada.id()).id();

    banBob(HOUR);
    assertRefused("invitation_closed", () -> ada.invitations().accept(invitation));
    assertRefused("link_not_found", () -> cy.inviteLinks().join(link));

    site.clock().advance(HOUR);
    assertThat(ada.invitations().accept(invitation).isMember()).isTrue();
    assertThat(cy.inviteLinks().join(link).isMember()).isTrue();
  }

  @Test
  void repeatingAnEarlierAcceptanceStillChangesNothing() {
    var room = bob.rooms().create(NewRoom.named("his").withPublic(false)).id();
    var invitation = bob.invitations().invite(room, ada.id()).id();
    ada.invitations().accept(invitation);

    banBob(HOUR);

    assertThat(ada.invitations().accept(invitation).isMember()).isTrue();
  }

  @Test
  void anUploadThatWasBegunCannotBeFinished() {
    var ticket = begin(bob);

    banBob(HOUR);

    assertRefused(
        "account_banned",
        () -> parlor().fileLinks().receive(ticket.id(), token(ticket.url()), stream(picture)));
  }

  @Test
  void aBanNeedsAReasonAndASensibleLength() {
    var host = parlor().administration();
    Stream.concat(Stream.of(" ", "x".repeat(1_001)), UNSTORABLE.stream())
        .forEach(reason -> assertInvalid("reason", () -> host.ban(bob.id(), reason, HOUR)));
    Stream.of(Duration.ZERO, HOUR.negated(), Duration.ofSeconds(Long.MAX_VALUE))
        .forEach(length -> assertInvalid("duration_hours", () -> banBob(length)));
    assertRefused("user_not_found", () -> host.ban(nobody, "spam", null));
    assertRefused("user_not_found", () -> host.unban(nobody));

    assertThat(bob.profile().get().user().ban()).isEmpty();
  }

  private void banBob(@Nullable Duration length) {
    parlor().administration().ban(bob.id(), "spam", length);
  }
}
