package chat.parlor.testkit.internal.room;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.event.Event;
import chat.parlor.application.room.InvitationView;
import chat.parlor.application.room.Room;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Behaviour;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Personal invitations. */
public abstract class InvitationBehaviour extends Behaviour {
  private static final Duration WEEK = Duration.ofDays(7);
  private ConversationId room;

  @BeforeEach
  void createRoom() {
    room = privateRoom();
  }

  @Test
  void anInvitationShowsItsRoomAndInviterButOpensNothingUntilAccepted() {
    var sent = ada.invitations().invite(room, bob.id(), "Come in");
    restart();

    assertThat(bob.invitations().received(PageRequest.all()).items())
        .extracting(InvitationView::invitation, one -> one.room().name(), one -> one.inviter().id())
        .containsExactly(tuple(sent.invitation(), Optional.of("secret " + tag), ada.id()));
    assertThat(sent.invitation())
        .returns(Optional.of("Come in"), Invitation::message)
        .returns(now().plus(WEEK), Invitation::expiresAt);
    assertRefused("conversation_not_found", () -> bob.messages().history(room));

    assertThat(bob.invitations().accept(sent.id())).returns(room, Room::id).matches(Room::isMember);
    long rev = rev(bob, room);
    assertThat(bob.invitations().accept(sent.id()).conversation().rev()).isEqualTo(rev);
    assertNoneOpenFor(bob);
  }

  @Test
  void theInviteeAndTheInviterAreToldOfEachStepAndNobodyElse() {
    ada.rooms().add(room, cy.id());
    var taps = List.of(passiveTap(ada), passiveTap(bob));
    var bystander = passiveTap(cy);

    var declined = ada.invitations().invite(room, bob.id()).id();
    bob.invitations().decline(declined);
    bob.invitations().decline(declined);
    var revoked = ada.invitations().invite(room, bob.id()).id();
    ada.invitations().revoke(room, revoked);
    ada.invitations().revoke(room, revoked);
    var accepted = ada.invitations().invite(room, bob.id()).id();
    bob.invitations().accept(accepted);
    ada.invitations().revoke(room, accepted);

    for (var tap : taps) {
      assertThat(tap.drain(Event.InvitationUpdated.class))
          .extracting(event -> event.invitation().invitation())
          .extracting(Invitation::id, Invitation::status)
          .containsExactly(
              tuple(declined, InvitationStatus.PENDING),
              tuple(declined, InvitationStatus.DECLINED),
              tuple(revoked, InvitationStatus.PENDING),
              tuple(revoked, InvitationStatus.REVOKED),
              tuple(accepted, InvitationStatus.PENDING),
              tuple(accepted, InvitationStatus.ACCEPTED));
    }
    assertThat(bystander.drainTypes()).containsExactly(Event.MemberJoined.class);
  }

  @Test
  void oneThatWasDeclinedOrRevokedLetsNobodyIn() {
    var declined = ada.invitations().invite(room, bob.id()).id();
    var revoked = ada.invitations().invite(room, cy.id()).id();
    bob.invitations().decline(declined);
    ada.invitations().revoke(room, revoked);

    assertRefused("invitation_closed", () -> bob.invitations().accept(declined));
    assertRefused("invitation_closed", () -> cy.invitations().accept(revoked));
    assertRefused("invitation_closed", () -> cy.invitations().decline(revoked));
    assertNoneOpenFor(bob);
    assertNoneOpenFor(cy);
  }

  @Test
  void itExpiresAfterSevenDaysAndAnotherCanThenBeSent() {
    var early = ada.invitations().invite(room, bob.id()).id();
    var late = ada.invitations().invite(room, cy.id()).id();

    site.clock().advance(WEEK.minusSeconds(1));
    assertRefused("already_invited", () -> ada.invitations().invite(room, cy.id()));
    assertThat(bob.invitations().accept(early).isMember()).isTrue();
    tick();

    assertRefused("invitation_expired", () -> cy.invitations().accept(late));
    assertRefused("invitation_expired", () -> cy.invitations().decline(late));
    assertNoneOpenFor(cy);
    var fresh = ada.invitations().invite(room, cy.id()).id();
    assertThat(cy.invitations().accept(fresh).isMember()).isTrue();
  }

  @Test
  void itExistsOnlyForItsInviteeAndThroughItsOwnRoom() {
    var id = ada.invitations().invite(room, bob.id()).id();
    var cysRoom = cy.rooms().create("mine").id();

    for (var other : List.of(ada, cy)) {
      assertRefused("invitation_not_found", () -> other.invitations().accept(id));
      assertRefused("invitation_not_found", () -> other.invitations().decline(id));
    }
    assertRefused(
        "invitation_not_found",
        () -> bob.invitations().accept(new InvitationId(UUID.randomUUID())));
    assertRefused("invitation_not_found", () -> cy.invitations().revoke(cysRoom, id));
    assertThat(bob.invitations().accept(id).isMember()).isTrue();
  }

  @Test
  void membersStrangersAndBadMessagesAreRefused() {
    assertRefused("already_member", () -> ada.invitations().invite(room, ada.id()));
    assertRefused("user_not_found", () -> ada.invitations().invite(room, nobody));
    assertInvalid("message", () -> ada.invitations().invite(room, bob.id(), "x".repeat(1_001)));
    for (var text : UNSTORABLE) {
      assertInvalid("message", () -> ada.invitations().invite(room, bob.id(), text));
    }

    ada.invitations().invite(room, bob.id(), "😀".repeat(1_000));
    assertThat(bob.invitations().received(PageRequest.all()).items())
        .extracting(one -> one.invitation().message())
        .containsExactly(Optional.of("😀".repeat(1_000)));
  }

  @Test
  void racingInvitationsOfOneUserMakeOne() {
    var outcomes = Race.run(6, runner -> outcomeOf(() -> ada.invitations().invite(room, bob.id())));

    assertThat(outcomes).containsOnlyOnce(ACCEPTED).containsOnly(ACCEPTED, "already_invited");
  }

  @Test
  void itCannotBeUsedToComeBackAfterRemovalHoweverTheUserCameIn() {
    var used = ada.invitations().invite(room, bob.id()).id();
    var bypassed = ada.invitations().invite(room, cy.id()).id();
    bob.invitations().accept(used);
    ada.rooms().add(room, cy.id());
    assertNoneOpenFor(cy);

    ada.rooms().remove(room, bob.id());
    ada.rooms().remove(room, cy.id());

    assertRefused("invitation_closed", () -> bob.invitations().accept(used));
    assertRefused("invitation_closed", () -> cy.invitations().accept(bypassed));
  }

  @Test
  void oneWhoHasLostTheRightToInviteLetsNobodyInEvenOnRegainingIt() {
    var owners = ada.invitations().invite(room, site.newActor("dee").id()).id();
    List<Runnable> losses =
        List.of(
            () -> ada.rooms().setRole(room, bob.id(), Role.MEMBER),
            () -> bob.rooms().leave(room),
            () -> ada.rooms().remove(room, bob.id()),
            () -> ada.rooms().ban(room, bob.id()));
    var tap = passiveTap(cy);
    makeBobAnAdmin();

    for (var loss : losses) {
      var invitation = bob.invitations().invite(room, cy.id()).id();
      var link = bob.inviteLinks().create(room).token();
      loss.run();
      makeBobAnAdmin();

      assertRefused("invitation_closed", () -> cy.invitations().accept(invitation));
      assertRefused("link_not_found", () -> cy.inviteLinks().join(link));
      assertThat(tap.drain(Event.InvitationUpdated.class))
          .extracting(event -> event.invitation().invitation().status())
          .containsExactly(InvitationStatus.PENDING, InvitationStatus.REVOKED);
    }
    assertThat(ada.invitations().list(room, PageRequest.all()).items())
        .extracting(InvitationView::id)
        .containsExactly(owners);
  }

  @Test
  void anOwnerWhoHandsOnOrLeavesAnotherRoomKeepsTheirInvitationsAndLinks() {
    var invitation = ada.invitations().invite(room, cy.id()).id();
    var link = ada.inviteLinks().create(room).token();
    ada.rooms().add(room, bob.id());
    ada.rooms().setRole(room, bob.id(), Role.OWNER);
    var other = roomWith(bob);
    ada.rooms().setRole(other, bob.id(), Role.OWNER);
    ada.rooms().leave(other);

    assertThat(cy.invitations().accept(invitation).isMember()).isTrue();
    assertThat(site.newActor("dee").inviteLinks().join(link).isMember()).isTrue();
  }

  @Test
  void bothListsArePagedNewestFirst() {
    var first = ada.invitations().invite(room, bob.id()).id();
    var elsewhere = ada.invitations().invite(privateRoom(), bob.id()).id();
    var another = ada.invitations().invite(room, cy.id()).id();

    assertThat(Pages.walk(1, bob.invitations()::received))
        .extracting(InvitationView::id)
        .containsExactly(elsewhere, first);
    assertThat(Pages.walk(1, page -> ada.invitations().list(room, page)))
        .extracting(InvitationView::id)
        .containsExactly(another, first);
    Pages.assertRefusesBadCursors(bob.invitations()::received);
  }

  private void makeBobAnAdmin() {
    ada.rooms().unban(room, bob.id());
    if (!bob.conversations().sync().revs().containsKey(room)) ada.rooms().add(room, bob.id());
    ada.rooms().setRole(room, bob.id(), Role.ADMIN);
  }

  private void assertNoneOpenFor(Actor invitee) {
    assertThat(invitee.invitations().received(PageRequest.all()).items()).isEmpty();
    assertThat(invitee.notifications().list(PageRequest.all()).items()).isEmpty();
    assertThat(ada.invitations().list(room, PageRequest.all()).items())
        .extracting(one -> one.invitation().inviteeId())
        .doesNotContain(invitee.id());
  }
}
