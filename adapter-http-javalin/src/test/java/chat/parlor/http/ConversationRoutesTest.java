package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedServer.class)
class ConversationRoutesTest {
  private final TestServer server;
  private final Client ada;
  private final Client bob;

  ConversationRoutesTest(TestServer server) {
    this.server = server;
    ada = server.newUser();
    bob = server.newUser();
  }

  @Test
  void unreadFallsWithReadingAndDeletingAndNeverBelowZero() {
    String room = ada.newRoom(bob);
    List<String> sent = Stream.of("1", "2", "3").map(text -> ada.say(room, text)).toList();
    assertUnread(room, 3);

    bob.post("/conversations/" + room + "/read", "seq", 2).is(204);
    assertUnread(room, 1);

    sent.forEach(id -> ada.delete("/messages/" + id).is(204));
    assertUnread(room, 0);
  }

  @Test
  void sendingReadsNothingAndRejoiningStartsFromZero() {
    String room = ada.newRoom(bob);
    ada.say(room, "1");
    ada.say(room, "2");
    bob.say(room, "mine");
    assertUnread(room, 2);

    bob.post("/rooms/" + room + "/leave").is(204);
    ada.say(room, "while away");
    bob.post("/rooms/" + room + "/join").is(204);
    assertUnread(room, 0);
    bob.get("/conversations/" + room).has("/joined_seq", 4);
  }

  @Test
  void roomsAreListedByLatestMessageWithEmptyOnesLast() {
    String busy = ada.newRoom(bob);
    String quiet = ada.newRoom(bob);
    ada.say(quiet, "old");
    ada.say(busy, "new");
    String empty = bob.newRoom();
    String direct = ada.tell(bob, "psst").text("/conversation_id");

    try (var online = ada.comeOnline()) {
      Answer rows =
          bob.get("/rooms/conversations")
              .has("/0/name", "general")
              .has("/0/member_count", 2)
              .has("/0/online_count", 1)
              .has("/0/last_message/content", "new")
              .has("/2/last_message", null);
      assertThat(rows.each("/room_id")).containsExactly(busy, quiet, empty);
    }
    assertThat(bob.get("/conversations").each("/id")).containsExactly(direct, empty, busy, quiet);
    bob.get("/me/unread").has("/total", 3);
  }

  @Test
  void openingADirectConversationTwiceGivesTheSameOne() {
    String id =
        ada.put("/dms/" + bob.id())
            .is(200)
            .has("/kind", "direct")
            .has("/name", null)
            .has("/user/id", bob.id())
            .has("/last_message", null)
            .text("/id");

    bob.put("/dms/" + ada.id()).is(200).has("/id", id).has("/user/id", ada.id());
  }

  @Test
  void directListsLeaveOutWhatIsEmptyOrRead() {
    Client eve = server.newUser();
    bob.put("/dms/" + server.newUser().id()).is(200);
    bob.tell(eve, "out");
    ada.tell(bob, "in");
    ada.tell(bob, "in again");
    ada.say(ada.newRoom(bob), "not direct");

    try (var online = ada.comeOnline()) {
      Answer rows =
          bob.get("/dms/conversations")
              .has("/0/unread_count", 2)
              .has("/0/last_message/content", "in again")
              .has("/0/online", true)
              .has("/1/online", false);
      assertThat(rows.each("/user_id")).containsExactly(ada.id(), eve.id());
    }
    assertThat(bob.get("/dms/unread-counts").has("/0/count", 2).each("/user_id"))
        .containsExactly(ada.id());
  }

  @Test
  void theSenderSeesTheReceiversMarkers() {
    String conversation = "/conversations/" + ada.tell(bob, "1").text("/conversation_id");
    ada.tell(bob, "2");
    ada.tell(bob, "3");

    bob.post(conversation + "/delivered", "seq", 2).is(204);
    bob.post(conversation + "/read", "seq", 1).is(204);

    ada.get(conversation)
        .has("/last_seq", 3)
        .has("/read_seq", 0)
        .has("/user/read_seq", 1)
        .has("/user/delivered_seq", 2);
    bob.get(conversation).has("/read_seq", 1).has("/delivered_seq", 2).has("/unread_count", 2);
    Answer history = ada.get(conversation + "/messages?after_seq=0");
    assertThat(history.each("/delivered_at"))
        .extracting("null"::equals)
        .containsExactly(false, false, true);
    assertThat(history.each("/read_at"))
        .extracting("null"::equals)
        .containsExactly(false, true, true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2", "-1", "0.5", "\"1\"", "null", "9223372036854775807", "9223372036854775808"})
  void aMarkerMustBeASeqThatWasReached(String seq) {
    String conversation = "/conversations/" + ada.tell(bob, "1").text("/conversation_id");

    bob.postText(conversation + "/read", "{\"seq\":" + seq + "}").faults("seq");
    bob.postText(conversation + "/delivered", "{\"seq\":" + seq + "}").faults("seq");
  }

  @Test
  void catchingUpGivesEditsDeletionsAndMembers() {
    String room = ada.newRoom(bob);
    String edited = ada.say(room, "helo");
    String deleted = ada.say(room, "oops");
    Answer before = bob.get("/sync");
    String changes = "/conversations/" + room + "/changes?since=";

    ada.patch("/messages/" + edited, "content", "hello").is(200);
    ada.delete("/messages/" + deleted).is(204);
    Client eve = server.newUser();
    eve.post("/rooms/" + room + "/join").is(204);

    String rev = bob.get("/sync").has("/epoch", before.text("/epoch")).text("/revs/" + room);
    Answer first =
        bob.get(changes + before.text("/revs/" + room) + "&limit=2")
            .has("/more", true)
            .has("/messages/0/content", "hello")
            .has("/messages/1/id", deleted)
            .has("/messages/1/content", "");
    bob.get(changes + first.text("/rev"))
        .has("/more", false)
        .has("/rev", rev)
        .has("/members/0/user_id", eve.id())
        .has("/members/0/conversation_id", room)
        .has("/conversation/rev", rev);
  }

  @Test
  void catchingUpRefusesACursorOrALimitOutOfRange() {
    String changes = "/conversations/" + ada.newRoom() + "/changes";

    ada.get(changes + "?limit=1000").has("/members/0/user_id", ada.id());
    ada.get(changes + "?since=99").isRefused(409, "cursor_ahead");
    ada.get(changes + "?since=-1").faults("since");
    ada.get(changes + "?limit=1001").faults("limit");
    bob.get(changes).isRefused(403, "not_member");
  }

  private void assertUnread(String room, long count) {
    bob.get("/conversations/" + room)
        .has("/unread_count", count)
        .has("/kind", "room")
        .has("/role", "member")
        .has("/user", null);
    bob.get("/rooms/unread-counts").has("/0/room_id", room).has("/0/count", count);
    bob.get("/rooms/conversations").has("/0/unread_count", count);
    bob.get("/me/unread").has("/total", count);
  }
}
