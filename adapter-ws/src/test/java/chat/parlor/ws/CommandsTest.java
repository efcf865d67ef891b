package chat.parlor.ws;

import static chat.parlor.ws.Client.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest extends SharedServerTest {
  @Test
  void aSendIsAckedAndReachesEveryMemberAndDevice() {
    var sockets = List.of(server.connect(ada), server.connect(ada), server.connect(bob));

    var ack = sockets.get(0).ask(SEND, 1, room, "Hé 会议 😀");

    var stored = ada.actor().messages().history(room).get(0);
    assertThat(ack)
        .isEqualTo(
            json(
                "{'type':'ack','ref':1,'payload':{'id':'%s','conversation_id':'%s','seq':1,'rev':%d}}",
                stored.id(), room, stored.rev()));
    for (var socket : sockets) {
      var message = socket.next("message.created");
      assertThat(message.get("id").asText()).isEqualTo(stored.id().toString());
      assertThat(message.get("room_id").asText()).isEqualTo(room.toString());
      assertThat(message.get("content").asText()).isEqualTo("Hé 会议 😀");
    }
  }

  @Test
  void aRetriedSendIsAckedAlikeAndAnnouncedOnce() {
    var socket = server.connect(ada);
    String send = "{'type':'send','ref':1,'conversation_id':'%s','content':'a','client_id':'k'}";

    assertThat(socket.ask(send, room)).isEqualTo(socket.ask(send, room));

    socket.send(SEND, 2, room, "b");
    assertThat(socket.next("message.created").get("client_id").asText()).isEqualTo("k");
    assertThat(socket.next("message.created").get("content").asText()).isEqualTo("b");
  }

  @Test
  void editsAndDeletionsAreAckedAndAnnounced() {
    var message = ada.actor().messages().send(room, "first");
    var adas = server.connect(ada);
    var bobs = server.connect(bob);

    var edit = adas.ask("{'type':'edit','ref':1,'message_id':'%s','content':'new'}", message.id());
    var delete = adas.ask("{'type':'delete','ref':2,'message_id':'%s'}", message.id());

    assertThat(edit.at("/payload/rev").asLong()).isEqualTo(message.rev() + 1);
    assertThat(delete.at("/payload/rev").asLong()).isEqualTo(message.rev() + 2);
    assertThat(bobs.next("message.edited").get("content").asText()).isEqualTo("new");
    var deleted = bobs.next("message.deleted");
    assertThat(deleted.get("content").asText()).isEmpty();
    assertThat(deleted.get("deleted_at").isTextual()).isTrue();
  }

  @Test
  void markersMoveAndGiveReceipts() {
    ada.actor().messages().send(room, "one");
    ada.actor().messages().send(room, "two");
    var adas = server.connect(ada);
    var bobs = server.connect(bob);
    String receipt = "{'conversation_id':'%s','user_id':'%s','read_seq':%d,'delivered_seq':2}";

    assertThat(bobs.ask("{'type':'delivered','ref':1,'conversation_id':'%s','seq':2}", room))
        .isEqualTo(json("{'type':'ack','ref':1,'payload':{}}"));
    assertThat(bobs.ask("{'type':'read','ref':2,'conversation_id':'%s','seq':1}", room))
        .isEqualTo(json("{'type':'ack','ref':2,'payload':{}}"));

    for (var socket : List.of(adas, bobs)) {
      assertThat(socket.next("receipt")).isEqualTo(json(receipt, room, bob.id(), 0));
      assertThat(socket.next("receipt")).isEqualTo(json(receipt, room, bob.id(), 1));
    }
    assertThat(bob.actor().conversations().get(room).unreadCount()).isEqualTo(1);
  }

  @Test
  void typingReachesTheOthers() {
    var bobs = server.connect(bob);

    server.connect(ada).send("{'type':'typing','conversation_id':'%s'}", room);

    assertThat(bobs.next("typing"))
        .isEqualTo(json("{'conversation_id':'%s','user_id':'%s'}", room, ada.id()));
  }

  @Test
  void aFrameWithoutARefIsAnsweredOnlyOnError() {
    var socket = server.connect(ada);

    socket.send("{'type':'send','conversation_id':'%s','content':'fine'}", room);
    socket.send("{'type':'ping','ref':null}");
    var reply = socket.ask("{'type':'send','conversation_id':'%s','content':' '}", room);

    assertThat(reply.get("type").asText()).isEqualTo("error");
    assertThat(reply.has("ref")).isFalse();
    assertThat(socket.ask(PING)).isEqualTo(json("{'type':'ack','ref':'ping','payload':{}}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"7", "\"7\"", "\"\"", "-3", "0.10", "1e400", "123456789012345678901234567890"})
  void aRefComesBackAsGiven(String ref) {
    var socket = server.connectRaw(ada);

    socket.send("{'other':{'ref':1.5},'type':'ping','ref':%s}", ref);

    assertThat(socket.next("ack").text()).contains("\"ref\":" + ref + ",");
  }

  @Test
  void aRefWithHalfASurrogatePairComesBackToo() {
    var socket = server.connect(ada);

    assertThat(socket.ask("{'type':'ping','ref':'a\\ud800b'}").get("ref").asText())
        .isEqualTo("a\ud800b");
    assertThat(socket.ask("{'type':'ping','ref':'\\ud800'}").get("ref").asText())
        .isEqualTo("\ud800");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          type            | 'kind':'send'
          type            | 'type':'shout'
          conversation_id | 'type':'send','content':'a'
          conversation_id | 'type':'typing','conversation_id':'general'
          to              | 'type':'send','to':'ID','conversation_id':'ID','content':'a'
          content         | 'type':'send','conversation_id':'ID','content':7
          content         | 'type':'send','conversation_id':'ID','content':'a\\u0000'
          content         | 'type':'send','conversation_id':'ID','content':'a\\ud83d'
          content         | 'type':'edit','message_id':'ID'
          message_id      | 'type':'delete'
          seq             | 'type':'read','conversation_id':'ID','seq':'1'
          seq             | 'type':'delivered','conversation_id':'ID','seq':99
          """)
  void aBadFieldIsNamedAndTheSocketStaysOpen(String field, String fields) {
    var socket = server.connect(ada);

    var reply = socket.ask("{'ref':5," + fields.replace("ID", room.toString()) + "}");

    assertThat(reply.get("ref").asInt()).isEqualTo(5);
    assertThat(reply.at("/payload/code").asText()).isEqualTo("invalid_input");
    assertThat(reply.at("/payload/fields").fieldNames()).toIterable().containsExactly(field);
    assertThat(socket.ask(PING).get("type").asText()).isEqualTo("ack");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "[]", "{'type':", "hello"})
  void textThatIsNoObjectIsAnError(String text) {
    assertThat(server.connect(ada).ask(text).at("/payload/code").asText())
        .isEqualTo("invalid_json");
  }

  @Test
  void aRefOfAnotherTypeIsAnError() {
    var reply = server.connect(ada).ask("{'type':'ping','ref':[1]}");

    assertThat(reply.at("/payload/fields/ref").asText()).isEqualTo("must be a string or a number");
  }

  @Test
  void theCoresRefusalsCarryTheirCodes() {
    var message = ada.actor().messages().send(room, "mine");
    var outsider = server.connect(server.person());
    var bobs = server.connect(bob);

    assertThat(
            List.of(
                outsider.ask(SEND, 1, room, "hello"),
                bobs.ask(SEND, 1, UUID.randomUUID(), "hello"),
                bobs.ask("{'type':'send','to':'%s','content':'a'}", bob.id()),
                bobs.ask("{'type':'edit','message_id':'%s','content':'a'}", message.id())))
        .extracting(reply -> reply.at("/payload/code").asText())
        .containsExactly("not_member", "conversation_not_found", "direct_with_self", "not_allowed");
  }

  @Test
  void otherCommandsTakeEffectAfterEarlierSends() {
    var socket = server.connect(ada);
    server.database.hold();

    for (int i = 1; i <= 20; i++) socket.send(SEND, i, room, "message");
    socket.send("{'type':'read','ref':21,'conversation_id':'%s','seq':20}", room);
    socket.send(SEND, 22, room, "later");
    server.database.awaitHeldCommit();
    server.database.release();

    var replies = IntStream.range(0, 22).mapToObj(i -> socket.reply()).toList();
    assertThat(replies).extracting(reply -> reply.get("type").asText()).containsOnly("ack");
    assertThat(replies).extracting(reply -> reply.get("ref").asInt()).endsWith(21, 22);
  }

  @Test
  void thousandsOfPipelinedSendsAreAllStoredInOrderThoughTheDatabaseStalls() {
    int count = 3_000;
    var socket = server.connect(ada);
    server.database.hold();

    var sending =
        CompletableFuture.runAsync(
            () -> IntStream.rangeClosed(1, count).forEach(i -> socket.send(SEND, i, room, i)));
    server.database.awaitHeldCommit();
    server.database.release();
    sending.join();

    var refs = new HashSet<Integer>();
    for (int i = 1; i <= count; i++) {
      var reply = socket.reply();
      assertThat(reply.at("/payload/seq")).as("%s", reply).isEqualTo(reply.get("ref"));
      refs.add(reply.get("ref").asInt());
      assertThat(socket.next("message.created").get("content").asInt()).isEqualTo(i);
    }
    assertThat(refs).hasSize(count);
  }
}
