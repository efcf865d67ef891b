package chat.parlor.testkit.internal.account;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.room.InviteLinkOptions;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.InviteLink;
import chat.parlor.testkit.internal.Waits;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is swept once it has expired, and what users see until then. */
public abstract class ExpiryBehaviour extends AccountBehaviour {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final Duration WEEK = Duration.ofDays(7);
  private static final Duration KEPT = Duration.ofDays(30);

  @Test
  void anInvitationSaysWhatBecameOfItUntilThirtyDaysAfterItsExpiry() {
    var room = privateRoom();
    var ignored = ada.invitations().invite(room, bob.id(), "Come in").invitation().id();
    var accepted = ada.invitations().invite(room, cy.id(), null).invitation().id();
    cy.invitations().accept(accepted);

    passAndSweep(WEEK.plus(KEPT).minus(HOUR));
    assertRefused("invitation_expired", () -> bob.invitations().accept(ignored));
    assertThat(cy.invitations().accept(accepted).id()).isEqualTo(room);
    assertThat(bob.notifications().list(PageRequest.all()).items()).isEmpty();

    var open = ada.invitations().invite(room, bob.id(), null).invitation().id();
    var feed = bob.notifications().list(PageRequest.all()).items();
    long rev = rev(ada, room);
    passAndSweep(HOUR.multipliedBy(2));

    assertRefused("invitation_not_found", () -> bob.invitations().accept(ignored));
    assertRefused("invitation_not_found", () -> cy.invitations().accept(accepted));
    assertThat(rev(cy, room)).isEqualTo(rev);
    assertThat(bob.notifications().list(PageRequest.all()).items()).hasSize(1).isEqualTo(feed);
    assertThat(bob.invitations().accept(open).id()).isEqualTo(room);
  }

  @Test
  void aLinkIsListedUntilThirtyDaysAfterItsExpiryAndOneWithNoneStays() {
    var room = privateRoom();
    var expiring =
        ada.inviteLinks().create(room, InviteLinkOptions.unlimited().withExpiresIn(WEEK));
    var usedUp = ada.inviteLinks().create(room, InviteLinkOptions.unlimited().withMaxUses(1));
    var lasting = ada.inviteLinks().create(room);
    cy.inviteLinks().join(usedUp.token());

    passAndSweep(WEEK.plus(KEPT).minus(HOUR));
    assertRefused("link_expired", () -> bob.inviteLinks().join(expiring.token()));
    assertThat(tokens(room)).hasSize(3);

    passAndSweep(HOUR.multipliedBy(2));
    assertRefused("link_not_found", () -> bob.inviteLinks().join(expiring.token()));
    assertRefused("link_used_up", () -> bob.inviteLinks().join(usedUp.token()));
    assertThat(tokens(room)).containsExactly(lasting.token(), usedUp.token());
  }

  @Test
  void expiredLoginsAndMailedLinksAreGoneEvenIfTheClockIsSetBack() {
    String reset = newResetToken();
    var used = login(PASSWORD);
    site.clock().advance(WEEK);
    accounts().refresh(used.refreshToken());

    passAndSweep(KEPT.minus(HOUR));
    site.clock().advance(KEPT.minus(HOUR).plus(WEEK).negated());

    assertEnded(grant);
    assertRefused("invalid_mail_token", () -> accounts().resetPassword(reset, NEW_PASSWORD, HOME));
    assertLive(accounts().refresh(used.refreshToken()));
  }

  @Test
  void aMailedLinkThatIsStillGoodOutlastsASweep() {
    String token = verifyToken(email);

    passAndSweep(Duration.ofHours(23));

    accounts().verifyEmail(token);
    assertThat(account().emailVerified()).isTrue();
  }

  /** Links are swept last, so when one that was made to be due is gone, so is all that was due. */
  private void passAndSweep(Duration time) {
    var room = privateRoom();
    var longAgo = KEPT.plus(HOUR).plus(HOUR).minus(time);
    if (longAgo.isNegative()) longAgo = Duration.ZERO;
    // Stopped, so that no sweep begins while the clock shows any time but the last.
    site.stop();
    site.clock().advance(longAgo.negated());
    restart();
    ada.inviteLinks().create(room, InviteLinkOptions.unlimited().withExpiresIn(HOUR));
    site.clock().advance(longAgo.plus(time));
    Waits.eventually(() -> assertThat(tokens(room)).isEmpty());
  }

  private List<String> tokens(ConversationId room) {
    return ada.inviteLinks().list(room, PageRequest.all()).items().stream()
        .map(InviteLink::token)
        .toList();
  }
}
