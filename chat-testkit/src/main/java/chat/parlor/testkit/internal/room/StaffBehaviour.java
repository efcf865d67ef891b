package chat.parlor.testkit.internal.room;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.event.Event;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Adding members, giving them roles, the limit on their number, and bans. */
public abstract class StaffBehaviour extends Behaviour {
  private ConversationId room;

  @BeforeEach
  void createRoom() {
    room = roomWith(bob);
  }

  @Test
  void everyWayInGivesAPlainMemberWithNothingUnreadWhoHearsAllFromThenOn() {
    for (var way : WayIn.values()) {
      var guest = site.newActor("guest");
      var enter = way.prepare(ada, room, guest);
      var tap = passiveTap(guest);
      ada.messages().send(room, "before");

      enter.run();
      ada.messages().send(room, "after");

      assertThat(tap.drainTypes())
          .as("%s", way)
          .filteredOn(type -> !type.equals(Event.InvitationUpdated.class))
          .containsExactly(Event.MemberJoined.class, Event.MessageCreated.class);
      assertThat(guest.conversations().get(room).membership().role()).isEqualTo(Role.MEMBER);
      assertThat(unread(guest, room)).isEqualTo(1);
    }
  }

  @Test
  void onlyAUserWhoIsNotInCanBeAddedAndOnlyOneWhoIsInCanHaveARole() {
    assertRefused("already_member", () -> ada.rooms().add(room, bob.id()));
    assertRefused("user_not_found", () -> ada.rooms().add(room, nobody));
    assertRefused("user_not_found", () -> ada.rooms().ban(room, nobody));
    bob.rooms().leave(room);

    assertRefused("member_not_found", () -> ada.rooms().setRole(room, bob.id(), Role.OWNER));
    assertRefused("member_not_found", () -> ada.rooms().setRole(room, cy.id(), Role.ADMIN));
  }

  @Test
  void aNewRoleIsToldOnceAndIsCaughtUpOn() {
    long since = rev(bob, room);
    var tap = passiveTap(bob);

    var admin = ada.rooms().setRole(room, bob.id(), Role.ADMIN).membership();
    var again = ada.rooms().setRole(room, bob.id(), Role.ADMIN).membership();

    assertThat(admin).returns(Role.ADMIN, Membership::role).isEqualTo(again);
    assertThat(tap.drain(Event.MemberUpdated.class))
        .extracting(event -> event.member().membership())
        .containsExactly(admin);
    assertThat(bob.conversations().changes(room, since).members())
        .extracting(Member::membership)
        .containsExactly(admin);
  }

  @Test
  void theOwnerHandsTheRoomOnAndIsThenAnAdminWhoMayLeave() {
    long since = rev(ada, room);
    var tap = passiveTap(bob);
    assertRefused("owner_must_hand_on", () -> ada.rooms().setRole(room, ada.id(), Role.ADMIN));

    ada.rooms().setRole(room, bob.id(), Role.OWNER);

    assertThat(tap.drain(Event.MemberUpdated.class))
        .extracting(event -> event.member().membership())
        .extracting(Membership::userId, Membership::role, Membership::rev)
        .containsExactly(
            tuple(bob.id(), Role.OWNER, since + 1), tuple(ada.id(), Role.ADMIN, since + 2));
    restart();
    assertRefused("not_allowed", () -> ada.rooms().setRole(room, ada.id(), Role.OWNER));
    assertRefused("owner_cannot_leave", () -> bob.rooms().leave(room));
    ada.rooms().leave(room);
    ada.rooms().join(room);
    assertThat(roles()).containsExactly(Role.MEMBER, Role.OWNER);
  }

  @Test
  void racingHandOversAndDeparturesLeaveExactlyOneOwner() {
    var heirs = Stream.generate(() -> site.newActor("heir")).limit(4).toList();
    heirs.forEach(heir -> heir.rooms().join(room));

    Race.run(
        8,
        runner -> {
          var heir = heirs.get(runner / 2);
          return outcomeOf(
              runner % 2 == 0
                  ? () -> ada.rooms().setRole(room, heir.id(), Role.OWNER)
                  : () -> heir.rooms().leave(room));
        });

    assertThat(roles()).containsOnlyOnce(Role.OWNER);
  }

  @Test
  void aFullRoomRefusesEveryWayInUntilAPlaceIsFree() {
    ada.rooms().update(room, RoomUpdate.empty().withMaxMembers(2));
    bob.rooms().join(room);

    for (var way : WayIn.values()) {
      var guest = site.newActor("guest");
      var enter = way.prepare(ada, room, guest);
      assertRefused("room_full", enter::run);

      bob.rooms().leave(room);
      enter.run();
      assertRefused("room_full", () -> bob.rooms().join(room));
      guest.rooms().leave(room);
      bob.rooms().join(room);
    }
  }

  @Test
  void theLimitHoldsWhenManyRaceInByEveryWay() {
    ada.rooms().update(room, RoomUpdate.empty().withMaxMembers(7));
    var steps =
        Stream.generate(WayIn::values)
            .limit(4)
            .flatMap(Stream::of)
            .map(way -> way.prepare(ada, room, site.newActor("guest")))
            .toList();

    var outcomes = Race.run(16, runner -> outcomeOf(steps.get(runner)));

    assertThat(outcomes)
        .containsOnly(ACCEPTED, "room_full")
        .filteredOn(ACCEPTED::equals)
        .hasSize(5);
    assertThat(roles()).hasSize(7);
    assertThat(ada.rooms().get(room).conversation().memberCount()).isEqualTo(7);
  }

  @Test
  void aBanEndsAMembershipAndNothingLaterReachesTheUser() {
    var banned = passiveTap(bob);
    long since = rev(ada, room);

    ada.rooms().ban(room, bob.id());
    ada.rooms().ban(room, bob.id());
    var later = ada.messages().send(room, "later");

    assertThat(banned.drainTypes()).containsExactly(Event.MemberLeft.class);
    assertRefused("not_member", () -> bob.messages().get(later.id()));
    assertThat(ada.conversations().changes(room, since).members())
        .extracting(member -> member.user().id(), member -> member.membership().isActive())
        .containsExactly(tuple(bob.id(), false));
    assertThat(ada.rooms().get(room).conversation().memberCount()).isEqualTo(1);
  }

  @Test
  void aBanClosesEveryWayInAlsoThoseMadeBeforeItAndAfterARestart() {
    var invitation = ada.invitations().invite(room, cy.id());
    var link = ada.inviteLinks().create(room);
    ada.rooms().ban(room, cy.id());
    restart();

    assertRefused("banned", () -> cy.rooms().join(room));
    assertRefused("banned", () -> ada.rooms().add(room, cy.id()));
    assertRefused("banned", () -> cy.invitations().accept(invitation.id()));
    assertRefused("banned", () -> ada.invitations().invite(room, cy.id()));
    assertRefused("banned", () -> cy.inviteLinks().join(link.token()));
    assertThat(cy.invitations().received(PageRequest.all()).items()).isEmpty();
    assertThat(cy.rooms().get(roomWith(cy)).isMember()).as("in another room").isTrue();
  }

  @Test
  void liftingABanBringsBackNeitherTheUserNorTheirRankNorTheirInvitation() {
    var invitation = ada.invitations().invite(room, cy.id());
    ada.rooms().setRole(room, bob.id(), Role.ADMIN);
    for (var user : List.of(bob.id(), cy.id())) {
      ada.rooms().ban(room, user);
      ada.rooms().unban(room, user);
      ada.rooms().unban(room, user);
    }

    assertThat(roles()).containsExactly(Role.OWNER);
    assertRefused("invitation_closed", () -> cy.invitations().accept(invitation.id()));
    bob.rooms().join(room);
    assertThat(roles()).containsExactly(Role.OWNER, Role.MEMBER);
  }

  @Test
  void nobodyIsBothBannedAndInWhoeverWinsTheRace() {
    var steps = new ArrayList<Runnable>();
    for (var way : WayIn.values()) {
      var guest = site.newActor("guest");
      steps.add(way.prepare(ada, room, guest));
      steps.add(() -> ada.rooms().ban(room, guest.id()));
    }

    var outcomes = Race.run(8, runner -> outcomeOf(steps.get(runner)));

    assertThat(outcomes).isSubsetOf(ACCEPTED, "banned");
    assertThat(roles()).hasSize(2);
  }

  @Test
  void bansAreListedEarliestFirst() {
    var dee = site.newActor("dee");
    var at = tick();
    Stream.of(dee, bob, cy).forEach(user -> ada.rooms().ban(room, user.id()));
    ada.rooms().ban(roomWith(), bob.id());
    ada.rooms().unban(room, bob.id());
    tick();
    ada.rooms().ban(room, dee.id());

    assertThat(Pages.walk(1, page -> ada.rooms().bans(room, page)))
        .extracting(
            one -> one.user().id(), one -> one.ban().bannedBy(), one -> one.ban().createdAt())
        .containsExactly(tuple(dee.id(), ada.id(), at), tuple(cy.id(), ada.id(), at));
    Pages.assertRefusesBadCursors(page -> ada.rooms().bans(room, page));
  }

  private List<Role> roles() {
    return ada.rooms().members(room, PageRequest.all()).items().stream()
        .map(member -> member.membership().role())
        .toList();
  }
}
