package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServer.class)
class InvitationRoutesTest {
  private final TestServer server;
  private final Client ada;
  private final Client bob;
  private final String room;
  private final String invitations;

  InvitationRoutesTest(TestServer server) {
    this.server = server;
    ada = server.newUser();
    bob = server.newUser();
    room = ada.post("/rooms", "name", "secret", "public", false).text("/id");
    invitations = "/rooms/" + room + "/invitations";
  }

  @Test
  void anInviteeSeesAPrivateRoomInTheInvitationAndAcceptsIt() {
    Answer sent =
        ada.post(invitations, "user_id", bob.id(), "message", "Come in")
            .is(201)
            .has("/room_id", room)
            .has("/invitee_id", bob.id())
            .has("/inviter/id", ada.id())
            .has("/message", "Come in")
            .has("/status", "pending")
            .has("/room/name", "secret");
    String accept = "/invitations/" + sent.text("/id") + "/accept";

    assertThat(bob.get("/invitations").at("/0")).isEqualTo(sent.at(""));
    ada.post(invitations, "user_id", bob.id()).isRefused(409, "already_invited");
    ada.post(accept).isRefused(404, "invitation_not_found");
    bob.post(accept).is(200).has("/id", room).has("/is_member", true).has("/member_count", 2);
    assertThat(bob.get("/invitations").each("/id")).isEmpty();
    bob.get(invitations).isRefused(403, "not_allowed");
  }

  @Test
  void aDeclinedOrRevokedInvitationIsClosed() {
    String declined = invite(bob);
    bob.post("/invitations/" + declined + "/decline").is(204);
    String revoked = invite(bob);
    ada.delete(invitations + "/" + revoked).is(204);
    ada.delete(invitations + "/" + revoked).is(204);

    bob.post("/invitations/" + declined + "/accept").isRefused(409, "invitation_closed");
    bob.post("/invitations/" + revoked + "/decline").isRefused(409, "invitation_closed");
    assertThat(ada.get(invitations).each("/id")).isEmpty();
  }

  @Test
  void bothListsPageNewestFirst() {
    String first = invite(bob);
    String second = invite(server.newUser());
    String third =
        ada.post("/rooms/" + ada.newRoom() + "/invitations", "user_id", bob.id()).text("/id");

    assertThat(ada.pages(invitations + "?limit=1", "/id"))
        .containsExactly(List.of(second), List.of(first));
    assertThat(bob.pages("/invitations?limit=1", "/id"))
        .containsExactly(List.of(third), List.of(first));
  }

  @Test
  void badInputIsRefusedByName() {
    ada.post(invitations, "message", 7).faults("user_id", "message");
    ada.post(invitations, "user_id", bob.id(), "message", "x".repeat(1_001)).faults("message");
    bob.post("/invitations/7/accept").faults("invitation_id");
    bob.post(invitations, "user_id", bob.id()).isRefused(404, "conversation_not_found");
  }

  private String invite(Client user) {
    return ada.post(invitations, "user_id", user.id()).is(201).text("/id");
  }
}
