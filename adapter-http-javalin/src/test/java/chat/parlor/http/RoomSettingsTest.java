package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServer.class)
class RoomSettingsTest {
  private final TestServer server;
  private final Client ada;
  private final Client bob;

  RoomSettingsTest(TestServer server) {
    this.server = server;
    ada = server.newUser();
    bob = server.newUser();
  }

  @Test
  void aRoomIsMadeWithEverySettingAndItsFirstMembers() {
    String handle = server.uniqueName();
    Answer created =
        ada.postText(
                "/rooms",
                """
            {"name": "news", "kind": "channel", "public": false, "handle": "%s", "max_members": 5,
             "avatar_url": "/a.png", "join_role": "admin", "member_ids": ["%s"]}
            """
                    .formatted(handle, bob.id()))
            .is(201);
    String id = created.text("/id");

    for (Answer room : List.of(created, bob.get("/rooms/" + id), bob.get("/conversations/" + id))) {
      room.has("/kind", "channel")
          .has("/public", false)
          .has("/handle", handle)
          .has("/max_members", 5)
          .has("/avatar_url", "/a.png")
          .has("/join_role", "admin")
          .has("/member_count", 2);
    }
    bob.post("/rooms", "name", "copy", "handle", handle).isRefused(409, "handle_taken");
    bob.post("/rooms/" + id + "/messages", "content", "hi").isRefused(403, "not_allowed");
    bob.get("/rooms/" + id + "/members").isRefused(403, "not_allowed");
    ada.post("/rooms/" + id + "/messages", "content", "hi").is(201).has("/room_id", id);
  }

  @Test
  void inANewRoomNullIsTheDefault() {
    ada.post(
            "/rooms",
            "name",
            "a",
            "kind",
            null,
            "public",
            null,
            "join_role",
            null,
            "member_ids",
            null)
        .is(201)
        .has("/kind", "room")
        .has("/public", true)
        .has("/join_role", "user")
        .has("/handle", null)
        .has("/max_members", null);
  }

  @Test
  void aNewRoomIsToldEveryFieldThatCannotBeRead() {
    ada.post(
            "/rooms",
            "kind",
            "direct",
            "join_role",
            "ADMIN",
            "max_members",
            1L << 32,
            "handle",
            7,
            "member_ids",
            List.of("bob"))
        .faults("name", "kind", "join_role", "max_members", "handle", "member_ids")
        .has("/fields/kind", "must be room or channel")
        .has("/fields/join_role", "must be user or admin");
    ada.post("/rooms", "name", "a", "handle", "!", "avatar_url", "javascript:1", "max_members", 0)
        .faults("handle", "avatar_url", "max_members");
    ada.post("/rooms", "name", "a", "member_ids", List.of(UUID.randomUUID()))
        .isRefused(404, "user_not_found");
  }

  @Test
  void aPatchKeepsWhatIsAbsentAndClearsWhatIsNull() {
    String handle = server.uniqueName();
    String room = "/rooms/" + ada.newRoom();
    ada.patch(room, "description", "d", "handle", handle, "avatar_url", "/a", "max_members", 3)
        .is(200);

    ada.patch(room, "name", "new", "kind", "channel", "public", false, "join_role", "admin")
        .has("/description", "d")
        .has("/handle", handle)
        .has("/avatar_url", "/a")
        .has("/max_members", 3);
    ada.patch(room, "description", null, "handle", null, "avatar_url", null, "max_members", null)
        .has("/description", null)
        .has("/handle", null)
        .has("/avatar_url", null)
        .has("/max_members", null)
        .has("/name", "new")
        .has("/kind", "channel")
        .has("/public", false)
        .has("/join_role", "admin");
  }

  @Test
  void aPatchCannotClearWhatARoomMustHave() {
    String room = "/rooms/" + ada.newRoom(bob);

    ada.patch(room, "name", null, "kind", null, "public", null, "join_role", null, "handle", true)
        .faults("name", "kind", "public", "join_role", "handle");
    ada.patch(room).isRefused(400, "invalid_json");
    bob.patch(room, "name", "mine").isRefused(403, "not_allowed");
  }

  @Test
  void aFullOrRestrictedRoomSaysWhyItCannotBeJoined() {
    String full = ada.post("/rooms", "name", "a", "max_members", 1).text("/id");
    String restricted = ada.post("/rooms", "name", "a", "join_role", "admin").text("/id");

    bob.post("/rooms/" + full + "/join").isRefused(409, "room_full");
    bob.post("/rooms/" + restricted + "/join").isRefused(403, "not_allowed");
  }

  @Test
  void aDeletedRoomIsGoneForEveryone() {
    String room = "/rooms/" + ada.newRoom(bob);

    bob.delete(room).isRefused(403, "not_allowed");
    ada.delete(room).is(204);

    bob.get(room).isRefused(404, "conversation_not_found");
    assertThat(bob.get("/conversations").each("/id")).isEmpty();
  }
}
