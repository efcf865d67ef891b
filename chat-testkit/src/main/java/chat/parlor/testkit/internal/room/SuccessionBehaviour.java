package chat.parlor.testkit.internal.room;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.event.Event;
import chat.parlor.application.room.NewRoom;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What becomes of the rooms of an owner who is deleted. */
public abstract class SuccessionBehaviour extends Behaviour {
  @Test
  void aRoomPassesToItsLongestStandingAdminBeforeAnyMember() {
    var dee = site.newActor("dee");
    var room = joinedInTurn(ConversationKind.ROOM, bob, dee, cy);
    ada.rooms().setRole(room, cy.id(), Role.ADMIN);
    ada.rooms().setRole(room, dee.id(), Role.ADMIN);

    parlor().administration().deleteUser(ada.id());

    assertThat(roles(bob, room))
        .isEqualTo(Map.of(bob.id(), Role.MEMBER, dee.id(), Role.OWNER, cy.id(), Role.ADMIN));
    assertThat(bob.rooms().get(room).conversation().memberCount()).isEqualTo(3);
  }

  @Test
  void withNoAdminARoomOrChannelPassesToItsLongestStandingMember() {
    var rooms =
        List.of(
            joinedInTurn(ConversationKind.ROOM, cy, bob),
            joinedInTurn(ConversationKind.CHANNEL, cy, bob));

    parlor().administration().deleteUser(ada.id());

    for (var room : rooms) {
      assertThat(roles(cy, room)).isEqualTo(Map.of(cy.id(), Role.OWNER, bob.id(), Role.MEMBER));
      cy.messages().send(room, "mine now");
      assertThat(unread(bob, room)).isOne();
    }
  }

  @Test
  void standingCountsFromTheLatestJoiningAndEndsWithLeaving() {
    var dee = site.newActor("dee");
    var room = joinedInTurn(ConversationKind.ROOM, dee, bob, cy);
    for (var admin : List.of(dee, bob)) {
      ada.rooms().setRole(room, admin.id(), Role.ADMIN);
      admin.rooms().leave(room);
    }
    tick();
    bob.rooms().join(room);

    parlor().administration().deleteUser(ada.id());

    assertThat(roles(bob, room)).isEqualTo(Map.of(bob.id(), Role.MEMBER, cy.id(), Role.OWNER));
  }

  @Test
  void aRoomWithNobodyLeftGoesAndFreesItsHandle() {
    var room = ada.rooms().create(NewRoom.named(tag).withHandle(tag)).id();
    bob.rooms().join(room);
    bob.rooms().leave(room);
    var invitation = ada.invitations().invite(room, cy.id());

    parlor().administration().deleteUser(ada.id());

    assertRefused("conversation_not_found", () -> bob.rooms().join(room));
    assertRefused("invitation_not_found", () -> cy.invitations().accept(invitation.id()));
    assertThat(bob.rooms().discover(tag, PageRequest.all()).items()).isEmpty();
    assertThat(bob.rooms().create(NewRoom.named("new").withHandle(tag)).conversation().handle())
        .contains(tag);
  }

  @Test
  void anOwnerAndTheirHeirWhoAreDeletedAtOnceLeaveEachRoomToTheNext() {
    var rooms =
        Stream.generate(() -> joinedInTurn(ConversationKind.ROOM, bob, cy)).limit(4).toList();
    var going = List.of(ada.id(), bob.id());

    assertThat(
            Race.run(2, i -> outcomeOf(() -> parlor().administration().deleteUser(going.get(i)))))
        .containsOnly(ACCEPTED);

    rooms.forEach(room -> assertThat(roles(cy, room)).isEqualTo(Map.of(cy.id(), Role.OWNER)));
  }

  @Test
  void theWaysInThatTheOwnerOfferedCloseAndTheirBansHold() {
    var room = privateRoom();
    var dee = site.newActor("dee");
    ada.rooms().add(room, bob.id());
    ada.rooms().ban(room, dee.id());
    var link = ada.inviteLinks().create(room);
    var invitation = ada.invitations().invite(room, cy.id());
    var tap = passiveTap(cy);

    parlor().administration().deleteUser(ada.id());

    assertRefused("link_not_found", () -> cy.inviteLinks().join(link.token()));
    assertRefused("invitation_not_found", () -> cy.invitations().accept(invitation.id()));
    assertThat(cy.notifications().list(PageRequest.all()).items()).isEmpty();
    assertThat(tap.drain(Event.InvitationUpdated.class))
        .extracting(event -> event.invitation().invitation().status())
        .containsExactly(InvitationStatus.REVOKED);
    assertRefused("banned", () -> bob.rooms().add(room, dee.id()));
  }

  private ConversationId joinedInTurn(ConversationKind kind, Actor... members) {
    var room = ada.rooms().create(NewRoom.named("general").withKind(kind)).id();
    for (var member : members) {
      tick();
      member.rooms().join(room);
    }
    return room;
  }

  private static Map<UserId, Role> roles(Actor reader, ConversationId room) {
    return reader.rooms().members(room, PageRequest.all()).items().stream()
        .collect(
            Collectors.toMap(member -> member.user().id(), member -> member.membership().role()));
  }
}
