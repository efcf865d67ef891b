package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServer.class)
class MemberRoutesTest {
  private final TestServer server;
  private final Client ada;
  private final Client bob;
  private final String room;

  MemberRoutesTest(TestServer server) {
    this.server = server;
    ada = server.newUser();
    bob = server.newUser();
    room = "/rooms/" + ada.newRoom();
  }

  @Test
  void aUserIsAddedOnce() {
    ada.post(room + "/members", "user_id", bob.id())
        .is(201)
        .has("/user_id", bob.id())
        .has("/role", "member");

    ada.post(room + "/members", "user_id", bob.id()).isRefused(409, "already_member");
    ada.post(room + "/members", "user_id", UUID.randomUUID()).isRefused(404, "user_not_found");
    ada.post(room + "/members", "user_id", "bob").faults("user_id");
    bob.post(room + "/members", "user_id", server.newUser().id()).isRefused(403, "not_allowed");
  }

  @Test
  void theOwnerChangesRolesAndHandsTheRoomOn() {
    String member = room + "/members/" + bob.id();
    ada.patch(member, "role", "admin").isRefused(404, "member_not_found");
    bob.post(room + "/join").is(204);

    ada.patch(member, "role", "boss")
        .faults("role")
        .has("/fields/role", "must be owner, admin or member");
    ada.patch(member, "role", null).faults("role");
    ada.patch(room + "/members/" + ada.id(), "role", "member").isRefused(400, "owner_must_hand_on");
    ada.patch(member, "role", "admin").is(200).has("/role", "admin");
    ada.patch(member, "role", "owner").is(200).has("/role", "owner");

    assertThat(ada.get(room + "/members").each("/role")).containsExactly("admin", "owner");
    ada.patch(member, "role", "member").isRefused(403, "not_allowed");
  }

  @Test
  void bansAreSetListedAndLiftedAndCanBeRepeated() {
    Client eve = server.newUser();
    bob.post(room + "/join").is(204);
    bob.get(room + "/bans").isRefused(403, "not_allowed");

    for (Client banned : List.of(bob, bob, eve)) ada.put(room + "/bans/" + banned.id()).is(204);

    bob.post(room + "/join").isRefused(403, "banned");
    ada.get(room + "/bans").has("/0/banned_by", ada.id());
    assertThat(ada.pages(room + "/bans?limit=1", "/user_id"))
        .containsExactly(List.of(bob.id()), List.of(eve.id()));
    ada.delete(room + "/bans/" + bob.id()).is(204);
    ada.delete(room + "/bans/" + bob.id()).is(204);
    bob.post(room + "/join").is(204);
  }

  @Test
  void aBanNeedsSomeoneElseWhoExists() {
    ada.put(room + "/bans/" + ada.id()).is(400);
    ada.put(room + "/bans/" + UUID.randomUUID()).isRefused(404, "user_not_found");
    ada.put(room + "/bans/bob").faults("user_id");
  }
}
