package chat.parlor.ws;

import static chat.parlor.ws.Client.json;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.conversation.PreferenceUpdate;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Role;
import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class FeatureFramesTest extends SharedServerTest {
  private static final String VIEW =
      "{'conversation_id':'%s','rev':%d,'muted':true,'archived':false,'pinned':false,'cleared_seq':%d,'removed':%b}";

  @Test
  void aSendTakesAReplyAndAMediaTypeWithNoContent() {
    var root = ada.actor().messages().send(room, "root").id();
    var socket = server.connect(bob);

    socket.send(
        "{'type':'send','conversation_id':'%s','reply_to_id':'%s','content_type':'voice'}",
        room, root);

    var message = socket.next("message.created");
    assertThat(message.get("reply_to_id").asText()).isEqualTo(root.toString());
    assertThat(message.get("content_type").asText()).isEqualTo("voice");
    assertThat(message.get("content").asText()).isEmpty();
    assertThat(message.has("my_reactions")).isFalse();
  }

  @Test
  void aSendIsToldEveryFieldThatCannotBeRead() {
    var reply =
        server
            .connect(bob)
            .ask(
                "{'type':'send','conversation_id':'%s','reply_to_id':7,'content_type':'gif'}",
                room);

    assertThat(reply.at("/payload/fields").fieldNames())
        .toIterable()
        .containsExactly("content_type", "reply_to_id");
  }

  @Test
  void aReactionUpdatesTheMessageForAllAndTheViewOfItsMakerAlone() {
    var message = ada.actor().messages().send(room, "hi").id();
    var adas = server.connect(ada);
    var bobs = server.connect(bob);

    long rev = bob.actor().messages().react(message, "👍").rev();

    var updated = adas.next("message.updated");
    assertThat(updated.get("reactions")).isEqualTo(json("[{'emoji':'👍','count':1}]"));
    assertThat(updated.has("my_reactions")).isFalse();
    assertThat(bobs.next("message.updated")).isEqualTo(updated);
    assertThat(bobs.next("view.updated"))
        .isEqualTo(
            json(
                "{'conversation_id':'%s','rev':%d,'message_id':'%s','my_reactions':['👍']}",
                room, rev - 1, message));
    assertThat(adas.rest()).noneMatch(frame -> frame.get("type").asText().equals("view.updated"));
  }

  @Test
  void aPinUpdatesTheMessage() {
    var message = bob.actor().messages().send(room, "hi").id();
    var socket = server.connect(bob);

    ada.actor().messages().pin(room, message);

    var updated = socket.next("message.updated");
    assertThat(updated.get("pinned_by").asText()).isEqualTo(ada.id().toString());
    assertThat(updated.get("pinned_at").isTextual()).isTrue();
  }

  @Test
  void eachChangeToOnesOwnViewIsAFrameWithItsRev() {
    var message = ada.actor().messages().send(room, "hi");
    long rev = message.rev();
    var socket = server.connect(bob);

    bob.actor().messages().hide(message.id());
    bob.actor().conversations().setPreferences(room, PreferenceUpdate.empty().withMuted(true));
    bob.actor().conversations().clear(room);
    bob.actor().conversations().remove(room);

    assertThat(socket.next("view.updated"))
        .isEqualTo(
            json("{'conversation_id':'%s','rev':%d,'hidden':['%s']}", room, rev + 1, message.id()));
    assertThat(socket.next("view.updated")).isEqualTo(json(VIEW, room, rev + 2, 0, false));
    assertThat(socket.next("view.updated")).isEqualTo(json(VIEW, room, rev + 3, 1, false));
    assertThat(socket.next("view.updated")).isEqualTo(json(VIEW, room, rev + 4, 1, true));
  }

  @Test
  void aRoleTheSettingsAndTheDeletionFollowOneAnother() {
    var socket = server.connect(bob);

    ada.actor().rooms().setRole(room, bob.id(), Role.ADMIN);
    ada.actor()
        .rooms()
        .update(room, RoomUpdate.empty().withName("news").withKind(ConversationKind.CHANNEL));
    ada.actor().rooms().delete(room);

    var member = socket.next("member.updated");
    var updated = socket.next("conversation.updated");
    var deleted = socket.next("conversation.deleted");
    assertThat(member.get("role").asText()).isEqualTo("admin");
    assertThat(updated.get("kind").asText()).isEqualTo("channel");
    assertThat(updated.fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder(
            "id kind name description handle avatar_url public max_members join_role created_at updated_at member_count rev last_seq"
                .split(" "));
    assertThat(deleted.get("id").asText()).isEqualTo(room.toString());
    assertThat(rev(updated)).isEqualTo(rev(member) + 1).isEqualTo(rev(deleted) - 1);
  }

  @Test
  void bothSidesHearWhatBecomesOfAnInvitation() {
    var other = server.room(ada);
    var adas = server.connect(ada);
    var bobs = server.connect(bob);

    var invitation = ada.actor().invitations().invite(other, bob.id(), "Come in").id();
    bob.actor().invitations().decline(invitation);

    var made = bobs.next("invitation.updated");
    assertThat(made.get("id").asText()).isEqualTo(invitation.toString());
    assertThat(made.get("status").asText()).isEqualTo("pending");
    assertThat(made.at("/room/id").asText()).isEqualTo(other.toString());
    assertThat(adas.next("invitation.updated")).isEqualTo(made);
    assertThat(adas.next("invitation.updated").get("status").asText()).isEqualTo("declined");
  }

  private static long rev(JsonNode payload) {
    return payload.get("rev").asLong();
  }
}
