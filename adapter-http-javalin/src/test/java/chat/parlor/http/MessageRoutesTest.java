package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.domain.user.UserId;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServer.class)
class MessageRoutesTest {
  private final TestServer server;
  private final Client ada;
  private final Client bob;

  MessageRoutesTest(TestServer server) {
    this.server = server;
    ada = server.newUser();
    bob = server.newUser();
  }

  @Test
  void aRoomMessageIsTheSameByEveryRoute() {
    String room = ada.newRoom(bob);
    String content = " <b>'é' 😀\n\\ ";

    Answer sent =
        ada.post("/rooms/" + room + "/messages", "content", content, "colour", "red")
            .is(201)
            .has("/content", content)
            .has("/room_id", room)
            .has("/conversation_id", room)
            .has("/seq", 1)
            .has("/sender_id", ada.id())
            .has("/receiver_id", null);

    assertThat(
            List.of(
                bob.get("/rooms/" + room + "/messages").at("/0"),
                bob.get("/conversations/" + room + "/messages").at("/0"),
                bob.get("/messages/" + sent.text("/id")).at("")))
        .containsOnly(sent.at(""));
  }

  @Test
  void aDirectMessageIsForItsTwoSidesAlone() {
    assertThat(bob.get("/dms/" + ada.id() + "/messages").each("/id")).isEmpty();
    Answer sent = ada.tell(bob, "hi").has("/receiver_id", bob.id()).has("/room_id", null);
    String conversation = sent.text("/conversation_id");
    bob.say(conversation, "hello");

    assertThat(bob.get("/dms/" + ada.id() + "/messages").each("/content"))
        .containsExactly("hello", "hi");
    server
        .newUser()
        .get("/conversations/" + conversation + "/messages")
        .isRefused(404, "conversation_not_found");
    ada.get("/rooms/" + conversation + "/messages").isRefused(404, "conversation_not_found");
    ada.post("/rooms/" + conversation + "/messages", "content", "hi")
        .isRefused(404, "conversation_not_found");
  }

  @Test
  void aDirectConversationNeedsAnotherUserWhoExists() {
    String self = "/dms/" + ada.id();
    String nobody = "/dms/" + UUID.randomUUID();

    List.of(
            ada.put(self),
            ada.get(self + "/messages"),
            ada.post(self + "/messages", "content", "hi"))
        .forEach(answer -> answer.isRefused(400, "direct_with_self"));
    List.of(
            ada.put(nobody),
            ada.get(nobody + "/messages"),
            ada.post(nobody + "/messages", "content", "hi"))
        .forEach(answer -> answer.isRefused(404, "user_not_found"));
  }

  @Test
  void sendsWithOneClientIdMakeOneMessageEvenAtOnce() {
    String messages = "/rooms/" + ada.newRoom() + "/messages";
    Supplier<Answer> send = () -> ada.post(messages, "content", "once", "client_id", "k1");

    List<Answer> answers =
        Stream.generate(() -> CompletableFuture.supplyAsync(send, task -> new Thread(task).start()))
            .limit(4)
            .toList()
            .stream()
            .map(CompletableFuture::join)
            .toList();

    assertThat(answers).extracting(Answer::status).containsExactlyInAnyOrder(201, 200, 200, 200);
    assertThat(answers)
        .extracting(answer -> answer.at(""))
        .containsOnly(ada.get(messages).has("/0/client_id", "k1").at("/0"));
  }

  @Test
  void contentIsCountedInCodePoints() {
    String messages = "/rooms/" + ada.newRoom() + "/messages";

    ada.post(messages, "content", "😀".repeat(5_000)).is(201).has("/content", "😀".repeat(5_000));
    assertThat(ada.post(messages, "content", "x".repeat(5_001)).faults("content").text("/error"))
        .contains("5000");
    ada.post(messages, "content", " ").faults("content");
    ada.post(messages, "content", "hi", "client_id", "k".repeat(129)).faults("client_id");
  }

  @Test
  void onlyTheSenderEdits() {
    String message = "/messages/" + bob.say(ada.newRoom(bob), "helo");

    ada.patch(message, "content", "mine").isRefused(403, "not_allowed");
    bob.patch(message, "content", "").faults("content");
    Answer edited = bob.patch(message, "content", "hello").is(200).has("/content", "hello");

    assertThat(edited.text("/edited_at"))
        .isGreaterThanOrEqualTo(edited.text("/created_at"))
        .isNotEqualTo("null");
    assertThat(ada.get(message).at("")).isEqualTo(edited.at(""));
  }

  @Test
  void aDeletedMessageKeepsItsPlaceAndLosesItsText() {
    String room = ada.newRoom(bob);
    String message = "/messages/" + ada.say(room, "oops");

    bob.delete(message).isRefused(403, "not_allowed");
    ada.delete(message).is(204);
    Answer deleted = bob.get("/rooms/" + room + "/messages").has("/0/content", "").has("/0/seq", 1);
    ada.delete(message).is(204);

    assertThat(deleted.at("/0/deleted_at").isTextual()).isTrue();
    assertThat(bob.get(message).at("")).isEqualTo(deleted.at("/0"));
    ada.patch(message, "content", "again").isRefused(409, "message_deleted");
  }

  @Test
  void aMessageThatDoesNotExistIsNotFound() {
    String message = "/messages/" + UUID.randomUUID();

    List.of(ada.get(message), ada.patch(message, "content", "hi"), ada.delete(message))
        .forEach(answer -> answer.isRefused(404, "message_not_found"));
  }

  @Test
  void historyPagesBackwardsAndForwardsWithinItsBounds() {
    String room = ada.newRoom();
    for (int seq = 1; seq <= 5; seq++) ada.say(room, "m" + seq);
    String messages = "/conversations/" + room + "/messages?limit=2";

    assertThat(ada.pages(messages, "/seq")).hasToString("[[5, 4], [3, 2], [1]]");
    assertThat(ada.pages(messages + "&before_seq=5", "/seq")).hasToString("[[4, 3], [2, 1]]");
    assertThat(ada.pages(messages + "&after_seq=1&before_seq=5", "/seq"))
        .hasToString("[[2, 3], [4]]");
  }

  @Test
  void beforeIsExactInAnyRfc3339Form() {
    String room = ada.newRoom();
    ada.say(room, "first");
    var second = Instant.parse(ada.get("/messages/" + ada.say(room, "second")).text("/created_at"));
    String before = "/rooms/" + room + "/messages?before=";
    String unescapedPlus =
        DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(second.atOffset(ZoneOffset.ofHours(2)));

    assertThat(ada.get(before + unescapedPlus).each("/content")).containsExactly("first");
    assertThat(ada.get(before + unescapedPlus.replace("+", "%2B")).each("/content"))
        .containsExactly("first");
    assertThat(ada.get(before + second.plusNanos(1)).each("/content"))
        .containsExactly("second", "first");
    assertThat(ada.get(before + "9999-12-31T23:59:59.999999999-23:59").each("/content")).hasSize(2);
    assertThat(ada.get(before + "0000-01-01T00:00:00+23:59").each("/content")).isEmpty();
    assertThat(ada.get(before).each("/content")).hasSize(2);
  }

  @Test
  void messagesOfOneClockTickEachAppearOnceWhenPagedByTime() {
    var stopped = Clock.fixed(Instant.parse("2026-01-01T00:00:00Z"), ZoneOffset.UTC);
    try (var frozen = new TestServer(parlor -> parlor.clock(stopped), host -> {})) {
      Client eve = frozen.newUser();
      var actor = frozen.parlor().as(new UserId(UUID.fromString(eve.id())));
      var room = actor.rooms().create("busy").id();
      Stream.generate(() -> actor.messages().sendAsync(Draft.of(Target.room(room), "hi")))
          .limit(300)
          .toList()
          .forEach(CompletableFuture::join);

      var seen = new ArrayList<String>();
      String before = "";
      for (int page = 0; page < 6; page++) {
        Answer answer = eve.get("/rooms/" + room + "/messages?before=" + before);
        seen.addAll(answer.each("/id"));
        before = answer.text("/49/created_at");
      }

      assertThat(seen).hasSize(300).doesNotHaveDuplicates();
    }
  }
}
