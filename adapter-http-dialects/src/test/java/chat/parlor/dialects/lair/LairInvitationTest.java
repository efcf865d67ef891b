package chat.parlor.dialects.lair;

import static chat.parlor.dialects.Dialect.LAIR;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Person;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.user.Circle;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class LairInvitationTest extends LairTest {
  private static final String INVITATIONS = V1 + "/invitations";

  @Test
  void anInvitationIsPendingForSevenDaysAndShowsItsPrivateRoom() {
    var room = privateRoom();
    ada.actor().rooms().add(room, cy.id());
    ada.actor().rooms().setRole(room, cy.id(), Role.ADMIN);

    Answer made = invite(cy, room, bob.id()).is(201);

    made.has("/invitation/room_id", room)
        .has("/invitation/inviter", cy.id())
        .has("/invitation/invitee", bob.id())
        .has("/invitation/status", "pending")
        .has("/invitation/message", "Join us");
    assertThat(Instant.parse(made.text("/invitation/expires_at")))
        .isEqualTo(Instant.parse(made.text("/invitation/created_at")).plus(Duration.ofDays(7)));
    Answer list = bob.api().get(INVITATIONS).has("/has_more", false);
    assertThat(list.at("/invitations/0/invitation")).isEqualTo(made.at("/invitation"));
    list.has("/invitations/0/room/name", "secret")
        .has("/invitations/0/room/owner", ada.id())
        .has("/invitations/0/inviter/username", cy.name());
    cy.api().get(INVITATIONS).has("/total_count", 0);
  }

  @Test
  void invitationsArePagedNewestFirst() {
    var rooms = List.of(roomWith(), roomWith(), roomWith());
    rooms.forEach(room -> ada.actor().invitations().invite(room, bob.id()));

    Answer first = bob.api().get(INVITATIONS + "?limit=2").has("/has_more", true);
    Answer last = bob.api().get(INVITATIONS + "?limit=2&offset=2").has("/has_more", false);

    assertThat(first.each("/invitations", "/room/id")).isEqualTo(ids(rooms.get(2), rooms.get(1)));
    assertThat(last.each("/invitations", "/room/id")).isEqualTo(ids(rooms.get(0)));
    assertInvalid(bob.api().get(INVITATIONS + "?limit=x"), "limit");
  }

  @Test
  void onlyStaffInviteAndOnlyThoseWhoCanComeAndWantTo() {
    var room = roomWith(bob);
    var shy = server.newUser(LAIR);
    shy.actor().profile().update(ProfileUpdate.empty().withInvitesFrom(Circle.NOBODY));

    assertRefused(invite(bob, room, cy.id()), 403, "not_allowed");
    assertRefused(invite(bob, privateRoom(), cy.id()), 404, "room_not_found");
    assertRefused(invite(ada, room, bob.id()), 409, "already_member");
    assertRefused(invite(ada, room, UNUSED), 404, "user_not_found");
    assertRefused(invite(ada, room, shy.id()), 403, "not_accepted");
    invite(ada, room, cy.id()).is(201);
    assertRefused(invite(ada, room, cy.id()), 409, "already_invited");
    assertInvalid(
        ada.api().post(INVITATIONS, "user_id", "cy", "message", 7),
        "room_id",
        "user_id",
        "message");
  }

  @Test
  void acceptingJoinsTheRoomAndIsForTheInviteeAlone() {
    var room = privateRoom();
    String path = INVITATIONS + "/" + invite(ada, room, bob.id()).text("/invitation/id");
    assertRefused(cy.api().post(path + "/accept"), 404, "invitation_not_found");

    bob.api()
        .post(path + "/accept")
        .has("/room/id", room)
        .has("/membership/user_id", bob.id())
        .has("/membership/room_role", "member");

    send(bob, target(room), "thanks").is(201);
    bob.api().get(INVITATIONS).has("/total_count", 0);
    assertRefused(bob.api().post(path + "/decline"), 409, "invitation_closed");
    assertInvalid(bob.api().post(INVITATIONS + "/1/accept"), "invitation_id");
  }

  @Test
  void decliningClosesIt() {
    var room = privateRoom();
    String path = INVITATIONS + "/" + invite(ada, room, bob.id()).text("/invitation/id");
    assertRefused(ada.api().post(path + "/decline"), 404, "invitation_not_found");

    assertDone(bob.api().post(path + "/decline"));

    bob.api().get(INVITATIONS).has("/total_count", 0);
    assertRefused(bob.api().post(path + "/accept"), 409, "invitation_closed");
    bob.api().get(V1 + "/rooms/" + room).is(404);
  }

  private static Answer invite(Person inviter, ConversationId room, Object user) {
    return inviter
        .api()
        .post(
            INVITATIONS,
            "room_id",
            room.toString(),
            "user_id",
            user.toString(),
            "message",
            "Join us");
  }
}
