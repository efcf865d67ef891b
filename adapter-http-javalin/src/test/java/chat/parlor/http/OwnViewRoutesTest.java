package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServer.class)
class OwnViewRoutesTest {
  private final TestServer server;
  private final Client ada;
  private final Client bob;
  private final String room;
  private final String conversation;

  OwnViewRoutesTest(TestServer server) {
    this.server = server;
    ada = server.newUser();
    bob = server.newUser();
    room = ada.newRoom(bob);
    conversation = "/conversations/" + room;
  }

  @Test
  void savedNotesAreOneConversationAndNoRoom() {
    String saved =
        ada.get("/conversations/saved")
            .has("/kind", "saved")
            .has("/user", null)
            .has("/join_role", null)
            .text("/id");
    String note = ada.say(saved, "milk");

    ada.get("/messages/" + note).has("/room_id", null).has("/receiver_id", null);
    ada.get("/conversations/saved").has("/id", saved).has("/last_message/room_id", null);
    bob.get("/conversations/" + saved).isRefused(404, "conversation_not_found");
  }

  @Test
  void preferencesChangeOneAtATimeAndForOneUser() {
    String preferences = conversation + "/preferences";

    bob.patch(preferences, "muted", true).is(200).has("/muted", true).has("/pinned", false);
    bob.patch(preferences, "pinned", true, "archived", true)
        .has("/muted", true)
        .has("/pinned", true)
        .has("/archived", true);
    bob.patch(preferences, "muted", false).has("/muted", false).has("/pinned", true);

    ada.get(conversation).has("/pinned", false).has("/archived", false);
    bob.patch(preferences, "muted", null, "pinned", 1, "archived", "true")
        .faults("muted", "pinned", "archived");
  }

  @Test
  void theInboxHasPinnedFirstAndNoArchivedWhileTheRoomListsIgnoreBoth() {
    String channel = bob.post("/rooms", "name", "news", "kind", "channel").text("/id");
    String newest = bob.newRoom();
    for (String each : List.of(room, channel, newest)) bob.say(each, "hi");
    bob.patch(conversation + "/preferences", "pinned", true).is(200);
    bob.patch("/conversations/" + channel + "/preferences", "archived", true).is(200);

    assertThat(listed("")).containsExactly(room, newest);
    assertThat(listed("archived=false")).containsExactly(room, newest);
    assertThat(listed("archived=true")).containsExactly(channel);
    assertThat(bob.pages("/conversations?archived=all&limit=2", "/id"))
        .containsExactly(List.of(room, newest), List.of(channel));
    assertThat(bob.get("/rooms").each("/id")).containsExactly(room, channel, newest);
    assertThat(bob.get("/rooms/conversations").each("/room_id"))
        .containsExactly(newest, channel, room);
    assertThat(bob.get("/rooms/unread-counts").each("/room_id")).contains(channel);
  }

  @Test
  void theListIsFilteredByKindAndText() {
    String channel = bob.post("/rooms", "name", "Café news", "kind", "channel").text("/id");
    String direct = ada.tell(bob, "hi").text("/conversation_id");

    assertThat(listed("kind=direct")).containsExactly(direct);
    assertThat(listed("kind=room,channel")).containsExactly(channel, room);
    assertThat(listed("q=cafe")).containsExactly(channel);
    bob.get("/conversations?kind=group")
        .faults("kind")
        .has("/fields/kind", "must be room, channel, direct or saved");
    bob.get("/conversations?archived=yes")
        .faults("archived")
        .has("/fields/archived", "must be false, true or all");
  }

  @Test
  void clearingEmptiesOnesOwnHistory() {
    ada.say(room, "old");

    bob.post(conversation + "/clear").is(204);

    bob.get(conversation).has("/cleared_seq", 1).has("/last_message", null).has("/unread_count", 0);
    assertThat(bob.get(conversation + "/messages").each("/id")).isEmpty();
    ada.get(conversation).has("/cleared_seq", 0).has("/last_message/content", "old");
  }

  @Test
  void aDirectConversationWithNothingLeftToSeeIsListedWithNoLastMessage() {
    Client eve = server.newUser();
    bob.post("/conversations/" + ada.tell(bob, "cleared").text("/conversation_id") + "/clear")
        .is(204);
    bob.delete("/messages/" + eve.tell(bob, "hidden").text("/id") + "?for=me").is(204);

    assertThat(bob.get("/dms/conversations").each("/last_message")).containsExactly("null", "null");
  }

  @Test
  void aRemovedConversationComesBackWithItsNextMessage() {
    bob.delete(conversation).is(204);
    bob.get(conversation).has("/removed", true);
    assertThat(listed("archived=all")).isEmpty();

    ada.say(room, "back");

    bob.get("/conversations").has("/0/id", room).has("/0/removed", false);
  }

  @Test
  void aMessageDeletedForMeIsHiddenAndCaughtUpOn() {
    String id = ada.say(room, "hi");
    String message = "/messages/" + id;

    bob.delete(message + "?for=me").is(204);
    bob.delete(message + "?for=me").is(204);

    bob.get(message).isRefused(404, "message_not_found");
    bob.get(conversation + "/changes")
        .hasJson("/hidden", "['" + id + "']")
        .hasJson("/messages", "[]");
    ada.get(conversation + "/changes").hasJson("/hidden", "[]").has("/messages/0/content", "hi");
  }

  @Test
  void aDeletionForAnUnknownAudienceErasesNothing() {
    for (String everyone : List.of("everyone", "all")) {
      String message = "/messages/" + ada.say(room, "hi");

      ada.delete(message + "?for=myself").faults("for");
      bob.get(message).has("/content", "hi");
      ada.delete(message + "?for=" + everyone).is(204);
      bob.get(message).has("/content", "");
    }
  }

  private List<String> listed(String query) {
    return bob.get("/conversations?" + query).each("/id");
  }
}
