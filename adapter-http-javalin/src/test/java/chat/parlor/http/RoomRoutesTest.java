package chat.parlor.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URLEncoder;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServer.class)
class RoomRoutesTest {
  private final TestServer server;
  private final Client ada;
  private final Client bob;

  RoomRoutesTest(TestServer server) {
    this.server = server;
    ada = server.newUser();
    bob = server.newUser();
  }

  @Test
  void aNewRoomIsPublicAndItsCreatorIsItsOwner() {
    Answer created =
        ada.post("/rooms", "name", "general", "description", "Anything")
            .is(201)
            .has("/name", "general")
            .has("/description", "Anything")
            .has("/created_by", ada.id())
            .has("/public", true)
            .has("/is_member", true)
            .has("/member_count", 1);
    String room = "/rooms/" + created.text("/id");

    assertThat(ada.get(room).at("")).isEqualTo(created.at(""));
    ada.get(room + "/members").has("/0/user_id", ada.id()).has("/0/role", "owner");
  }

  @Test
  void aRoomNeedsANameWithinTheLimits() {
    ada.post("/rooms", "name", " ", "description", "x".repeat(1_001)).faults("name", "description");
    ada.post("/rooms", "name", "a", "public", "false").faults("public");
  }

  @Test
  void anOutsiderSeesAPublicRoomButNotWhatIsInIt() {
    String room = "/rooms/" + ada.newRoom();

    bob.get(room).has("/is_member", false);
    bob.get(room + "/members").isRefused(403, "not_member");
    bob.get(room + "/messages").isRefused(403, "not_member");
    bob.post(room + "/messages", "content", "hi").isRefused(403, "not_member");
  }

  @Test
  void toAnOutsiderAPrivateRoomIsLikeNoRoom() {
    String name = server.uniqueName();
    String secret =
        ada.post("/rooms", "name", name, "public", false).has("/public", false).text("/id");
    String message = ada.say(secret, "hush");

    for (String id : List.of(secret, UUID.randomUUID().toString())) {
      String room = "/rooms/" + id;
      String conversation = "/conversations/" + id;
      List.of(
              bob.get(room),
              bob.post(room + "/join"),
              bob.post(room + "/leave"),
              bob.get(room + "/members"),
              bob.post(room + "/members/" + ada.id() + "/remove"),
              bob.get(room + "/messages"),
              bob.post(room + "/messages", "content", "hi"),
              bob.get(conversation),
              bob.get(conversation + "/changes"),
              bob.post(conversation + "/read", "seq", 1),
              bob.post(conversation + "/delivered", "seq", 1))
          .forEach(answer -> answer.isRefused(404, "conversation_not_found"));
    }
    bob.get("/messages/" + message).isRefused(404, "message_not_found");
    assertThat(bob.get("/rooms/discover?q=" + name).each("/id")).isEmpty();
  }

  @Test
  void joiningTwiceChangesNothingAndLeavingEndsAccess() {
    String id = ada.newRoom(bob, bob);
    String room = "/rooms/" + id;
    assertThat(bob.get(room + "/members").each("/role")).containsExactly("owner", "member");
    assertThat(bob.get("/rooms").each("/id")).containsExactly(id);

    bob.post(room + "/leave").is(204);

    assertThat(bob.get("/rooms").each("/id")).isEmpty();
    bob.get(room + "/messages").isRefused(403, "not_member");
    ada.post(room + "/leave").isRefused(400, "owner_cannot_leave");
  }

  @Test
  void theOwnerRemovesMembersAndIsNeverRemoved() {
    Client eve = server.newUser();
    String members = "/rooms/" + ada.newRoom(bob, eve) + "/members";

    bob.post(members + "/" + eve.id() + "/remove").isRefused(403, "not_allowed");
    bob.post(members + "/" + bob.id() + "/remove").isRefused(400, "cannot_remove_self");
    ada.post(members + "/" + ada.id() + "/remove").is(400);
    ada.post(members + "/" + UUID.randomUUID() + "/remove").isRefused(404, "member_not_found");
    ada.post(members + "/" + eve.id() + "/remove").is(204);

    assertThat(ada.pages(members + "?limit=1", "/user_id"))
        .containsExactly(List.of(ada.id()), List.of(bob.id()));
    eve.get(members).isRefused(403, "not_member");
  }

  @Test
  void anOnlineMemberHasNoLastSeen() {
    String members = "/rooms/" + ada.newRoom(bob) + "/members";

    try (var online = bob.comeOnline()) {
      ada.get(members).has("/0/online", false).has("/1/online", true).has("/1/last_seen", null);
    }

    await()
        .untilAsserted(
            () ->
                assertThat(ada.get(members).has("/1/online", false).at("/1/last_seen").isTextual())
                    .isTrue());
  }

  @Test
  void onesOwnRoomsAreListedWholeUnlessALimitIsGiven() {
    for (int room = 0; room < 51; room++) ada.newRoom();

    assertThat(ada.pages("/rooms", "/id")).extracting(List::size).containsExactly(51);
    assertThat(ada.pages("/rooms/unread-counts", "/count"))
        .extracting(List::size)
        .containsExactly(51);
    assertThat(ada.pages("/rooms?limit=30", "/id")).extracting(List::size).containsExactly(30, 21);
    assertThat(ada.pages("/rooms/conversations", "/room_id"))
        .extracting(List::size)
        .containsExactly(50, 1);
    assertThat(ada.pages("/conversations", "/id")).extracting(List::size).containsExactly(50, 1);
  }

  @Test
  void theLinkKeepsTheSearchWhateverItHolds() {
    String name = server.uniqueName() + " 会议 & <a>;b=c+100%\r\nX: \"y\"";
    String first = ada.post("/rooms", "name", name).text("/id");
    ada.newRoom();
    String second = bob.post("/rooms", "name", name).text("/id");
    String search = "/rooms/discover?limit=1&q=" + URLEncoder.encode(name, UTF_8);

    assertThat(bob.pages(search, "/id")).containsExactly(List.of(first), List.of(second));
    bob.get(search).has("/0/is_member", false).has("/0/member_count", 1);
  }
}
