package chat.parlor.dialects.lair;

import static chat.parlor.dialects.Dialect.LAIR;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.room.NewRoom;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Role;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class LairRoomTest extends LairTest {
  private static final String ROOMS = V1 + "/rooms";

  @Test
  void aRoomNeedsOnlyAName() {
    Answer made = ada.api().post(ROOMS, "name", " General Chat ").is(201);

    made.has("/room/name", "General Chat")
        .has("/room/description", null)
        .has("/room/owner", ada.id())
        .has("/room/settings/public", true)
        .has("/room/settings/max_members", null)
        .has("/room/settings/moderated", false)
        .has("/room/settings/join_role", "user");
    Answer read = ada.api().get(ROOMS + "/" + made.text("/room/id")).has("/member_count", 1);
    assertThat(read.has("/membership/room_role", "owner").at("/room")).isEqualTo(made.at("/room"));
  }

  @Test
  void settingsAreStoredAndAModeratedRoomIsAChannel() {
    var settings =
        Map.of("public", false, "max_members", 3, "moderated", true, "join_role", "admin");

    Answer made = ada.api().post(ROOMS, "name", "News", "description", "All", "settings", settings);

    made.is(201).has("/room/description", "All");
    settings.forEach((name, value) -> made.has("/room/settings/" + name, value));
    var id = new ConversationId(UUID.fromString(made.text("/room/id")));
    assertThat(ada.actor().rooms().get(id).conversation().kind())
        .isEqualTo(ConversationKind.CHANNEL);
  }

  @Test
  void faultsAreNamedByTheirPlaceInTheBody() {
    for (Object name : List.of("", " ", "a".repeat(65), "a\0", 7)) {
      assertInvalid(ada.api().post(ROOMS, "name", name), "name");
    }
    ada.api().post(ROOMS, "name", "😀".repeat(64)).is(201);
    assertInvalid(
        ada.api()
            .post(ROOMS, "settings", Map.of("public", 1, "moderated", "no", "join_role", "owner")),
        "name",
        "settings.public",
        "settings.moderated",
        "settings.join_role");
    assertInvalid(
        ada.api().post(ROOMS, "name", "a", "settings", Map.of("max_members", 0)),
        "settings.max_members");
    assertInvalid(ada.api().post(ROOMS, "name", "a", "settings", List.of()), "settings");
    assertInvalid(
        ada.api().post(ROOMS, "name", "a", "description", "a".repeat(1_001)), "description");
  }

  @Test
  void theListHasPublicRoomsAndOnesOwnAndItsFiltersCombine() {
    String tag = server.uniqueName();
    var open = ada.actor().rooms().create(tag).id();
    var own = bob.actor().rooms().create(NewRoom.named(tag).withPublic(false)).id();
    ada.actor().rooms().create(NewRoom.named(tag).withPublic(false));
    var joined = cy.actor().rooms().create(NewRoom.named("other").withDescription(tag)).id();
    bob.actor().rooms().join(joined);
    bob.actor().messages().send(ada.id(), "no room");
    String search = "?search=" + tag;

    Answer all = bob.api().get(ROOMS + search).has("/total_count", 3).has("/has_more", false);

    assertThat(all.each("/rooms", "/room/id")).isEqualTo(ids(open, own, joined));
    assertThat(all.each("/rooms", "/room/owner")).isEqualTo(ids(ada.id(), bob.id(), cy.id()));
    assertThat(all.each("/rooms", "/is_member")).isEqualTo(ids(false, true, true));
    assertThat(all.each("/rooms", "/member_count")).isEqualTo(ids(1, 1, 2));
    assertThat(listed("?joined_only=true")).isEqualTo(ids(own, joined));
    assertThat(listed(search + "&public_only=true")).isEqualTo(ids(open, joined));
    assertThat(listed("?joined_only=true&public_only=true")).isEqualTo(ids(joined));
    bob.api()
        .get(ROOMS + search + "&limit=1&offset=1")
        .has("/rooms/0/room/id", own)
        .has("/has_more", true)
        .has("/total_count", 3);
    assertThat(listed("")).isNotEmpty();
    assertInvalid(
        bob.api().get(ROOMS + "?joined_only=1&public_only=no"), "joined_only", "public_only");
    assertInvalid(bob.api().get(ROOMS + "?search=" + "a".repeat(201)), "search");
  }

  @Test
  void anOutsiderSeesAPublicRoomWithNoMembership() {
    bob.api().get(path(roomWith())).is(200).has("/membership", null).has("/room/owner", ada.id());
  }

  @Test
  void aPrivateRoomAndADirectConversationAreAnsweredLikeNothing() {
    var direct = ada.actor().conversations().direct(bob.id()).id();
    String nothing = bob.api().get(ROOMS + "/" + UNUSED).body();

    for (String room : List.of(path(privateRoom()), path(direct))) {
      for (Answer answer :
          List.of(
              bob.api().get(room),
              bob.api().patch(room, "name", "mine"),
              bob.api().delete(room),
              bob.api().post(room + "/join"),
              bob.api().post(room + "/leave"),
              bob.api().get(room + "/members"))) {
        assertThat(assertRefused(answer, 404, "room_not_found").body()).isEqualTo(nothing);
      }
    }
    assertInvalid(bob.api().get(ROOMS + "/general"), "room_id");
  }

  @Test
  void anUpdateKeepsWhatItLeavesOutAndNullClears() {
    var wanted = NewRoom.named("old").withDescription("kept").withMaxMembers(5);
    String room = path(ada.actor().rooms().create(wanted).id());

    ada.api()
        .patch(room, "name", "new", "settings", Map.of("public", false))
        .has("/room/name", "new")
        .has("/room/description", "kept")
        .has("/room/settings/public", false)
        .has("/room/settings/max_members", 5);
    ada.api()
        .patch(room, "description", null, "settings", Collections.singletonMap("max_members", null))
        .has("/room/description", null)
        .has("/room/settings/public", false)
        .has("/room/settings/max_members", null);
    for (Object settings : new Object[] {null, Collections.singletonMap("public", null)}) {
      ada.api()
          .patch(room, "name", null, "settings", settings)
          .is(200)
          .has("/room/name", "new")
          .has("/room/settings/public", false);
    }
    assertInvalid(ada.api().patch(room, "name", "a".repeat(65)), "name");
  }

  @Test
  void aModeratorUpdatesAndOnlyTheOwnerDeletes() {
    var id = roomWith(bob, cy);
    ada.actor().rooms().setRole(id, bob.id(), Role.ADMIN);

    bob.api().get(path(id)).has("/membership/room_role", "moderator");
    bob.api().patch(path(id), "name", "his").is(200).has("/room/owner", ada.id());
    assertRefused(cy.api().patch(path(id), "name", "mine"), 403, "not_allowed");
    assertRefused(bob.api().delete(path(id)), 403, "not_allowed");

    ada.actor().rooms().setRole(id, bob.id(), Role.OWNER);

    cy.api().get(path(id)).has("/room/owner", bob.id());
    assertDone(bob.api().delete(path(id)));
    cy.api().get(path(id)).is(404);
  }

  @Test
  void joiningAndLeavingTwiceChangeNothing() {
    var id = roomWith();

    Answer joined = bob.api().post(path(id) + "/join").is(200);

    joined
        .has("/room/id", id)
        .has("/membership/room_id", id)
        .has("/membership/user_id", bob.id())
        .has("/membership/room_role", "member");
    assertThat(bob.api().post(path(id) + "/join").body()).isEqualTo(joined.body());
    assertDone(bob.api().post(path(id) + "/leave"));
    assertDone(bob.api().post(path(id) + "/leave"));
    bob.api().get(path(id)).has("/membership", null).has("/member_count", 1);
    assertRefused(ada.api().post(path(id) + "/leave"), 400, "owner_cannot_leave");
  }

  @Test
  void aBanASizeAndAJoinRoleKeepPeopleOut() {
    var id = roomWith();
    ada.actor().rooms().ban(id, bob.id());
    assertRefused(bob.api().post(path(id) + "/join"), 403, "banned");

    ada.api().patch(path(id), "settings", Map.of("join_role", "admin", "max_members", 2)).is(200);
    assertRefused(cy.api().post(path(id) + "/join"), 403, "not_allowed");

    server.newAdministrator(LAIR).api().post(path(id) + "/join").is(200);
    assertRefused(server.newAdministrator(LAIR).api().post(path(id) + "/join"), 409, "room_full");
  }

  @Test
  void membersArePagedForMembers() {
    String members = path(roomWith(bob, cy)) + "/members";

    try (var subscription = bob.actor().subscribe(event -> {})) {
      Answer page =
          cy.api().get(members + "?limit=2").has("/has_more", true).has("/total_count", 3);

      assertThat(page.each("/members", "/user/id")).isEqualTo(ids(ada.id(), bob.id()));
      assertThat(page.each("/members", "/membership/room_role")).isEqualTo(ids("owner", "member"));
      assertThat(page.each("/members", "/online")).isEqualTo(ids(false, true));
    }
    cy.api().get(members + "?offset=2").has("/members/0/user/id", cy.id()).has("/has_more", false);
    assertRefused(server.newUser(LAIR).api().get(members), 403, "not_member");
  }

  @Test
  void inAModeratedRoomPlainMembersNeitherPostNorSeeEachOther() {
    var id = roomWith(bob);
    ada.api().patch(path(id), "settings", Map.of("moderated", true)).is(200);

    assertRefused(send(bob, target(id), "hello"), 403, "not_allowed");
    assertRefused(bob.api().get(path(id) + "/members"), 403, "not_allowed");
    send(ada, target(id), "news").is(201);
    ada.api().get(path(id) + "/members").has("/total_count", 2);
  }

  private List<String> listed(String query) {
    return bob.api().get(ROOMS + query).is(200).each("/rooms", "/room/id");
  }

  private static String path(ConversationId room) {
    return ROOMS + "/" + room;
  }
}
