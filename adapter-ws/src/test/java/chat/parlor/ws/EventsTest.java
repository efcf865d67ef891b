package chat.parlor.ws;

import static chat.parlor.ws.Client.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.application.event.Event;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.ws.TestServer.Person;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventsTest extends SharedServerTest {
  @Test
  void aRoomJoinedLaterNeedsNoSubscribing() {
    var later = server.room(ada);
    var socket = server.connect(bob);

    bob.actor().rooms().join(later);
    ada.actor().messages().send(later, "welcome");

    var joined = socket.next("member.joined");
    assertThat(joined.get("conversation_id").asText()).isEqualTo(later.toString());
    assertThat(joined.get("user_id").asText()).isEqualTo(bob.id().toString());
    assertThat(socket.next("message.created").get("content").asText()).isEqualTo("welcome");
  }

  @Test
  void nothingFollowsARemovalWhileMessagesPourIn() {
    var elsewhere = server.room(bob);
    var adas = server.connect(ada);
    var bobs = server.connect(bob);
    var removal =
        CompletableFuture.runAsync(
            () -> {
              bobs.next("message.created");
              ada.actor().rooms().remove(room, bob.id());
            });

    for (int i = 0; i < 5_000 && !removal.isDone(); i++) adas.send(SEND, i, room, "pouring");
    removal.join();
    ada.actor().messages().send(room, "afterwards");
    bob.actor().conversations().markRead(elsewhere, send(bob, elsewhere).seq());

    long leftAt = bobs.next("member.left").get("rev").asLong();
    bobs.next("receipt");
    assertThat(bobs.rest())
        .filteredOn(frame -> frame.at("/payload/room_id").asText().equals(room.toString()))
        .noneMatch(frame -> frame.at("/payload/rev").asLong() >= leftAt);
  }

  @Test
  void aUserIsOnlineUntilTheirLastSocketCloses() {
    var adas = server.connect(ada);
    var phone = server.connect(bob);
    var laptop = server.connect(bob);
    assertThat(adas.next("presence"))
        .isEqualTo(json("{'user_id':'%s','online':true,'last_seen':null}", bob.id()));

    phone.close();
    send(ada, room);
    assertThat(laptop.next("message.created").get("seq").asInt()).isEqualTo(1);
    assertThat(bob.isOnline()).isTrue();

    laptop.close();
    var gone = adas.next("presence");
    assertThat(gone.get("online").asBoolean()).isFalse();
    assertThat(gone.get("last_seen").isTextual()).isTrue();
  }

  @Test
  void directMessagesAreDeliveredOnceWrittenToTheirReceiver() {
    var adas = server.connect(ada);
    var bobs = server.connect(bob);

    for (int i = 0; i < 50; i++) adas.send("{'type':'send','to':'%s','content':'hi'}", bob.id());

    assertThat(bobs.next("message.created").get("receiver_id").asText())
        .isEqualTo(bob.id().toString());
    JsonNode receipt;
    do {
      receipt = adas.next("receipt");
      assertThat(receipt.get("user_id").asText()).isEqualTo(bob.id().toString());
    } while (receipt.get("delivered_seq").asInt() < 50);
    var direct = ada.actor().conversations().direct(bob.id());
    assertThat(ada.actor().messages().history(direct.id()))
        .hasSize(50)
        .allMatch(message -> message.deliveredAt().isPresent() && message.readAt().isEmpty());
  }

  @Test
  void neitherTheSendersEchoNorARoomMessageCountsAsDelivered() {
    var absent = server.person();
    var adas = server.connect(ada);
    var bobs = server.connect(bob);

    var unseen = ada.actor().messages().send(absent.id(), "hi");
    send(ada, room);
    adas.next("message.created");
    bobs.next("message.created");
    // Marks are stored in order, so once these two are, any wrong one would be too.
    var toAda = bob.actor().messages().send(ada.id(), "hi");
    var toBob = ada.actor().messages().send(bob.id(), "hi");
    await().until(() -> isDelivered(toAda) && isDelivered(toBob));

    assertThat(isDelivered(unseen)).isFalse();
    assertThat(deliveredSeq(ada, unseen.conversationId())).isZero();
    assertThat(deliveredSeq(bob, room)).isZero();
  }

  @Test
  void aDeliveryThatParlorWasTooBusyToMarkIsMarkedLater() {
    var message = ada.actor().messages().send(bob.id(), "hi");
    var deliveries = new Deliveries(bob.actor(), Faults::report);
    var draft = Draft.of(Target.conversation(room), "busy");
    server.database.hold();
    var sends =
        IntStream.range(0, 1_025).mapToObj(i -> bob.actor().messages().sendAsync(draft)).toList();
    assertThat(sends.get(1_024)).isCompletedExceptionally();

    deliveries.written(new EventFrames().of(List.of(Event.MessageCreated.of(message))));
    server.database.release();
    sends.get(1_023).join();
    assertThat(isDelivered(message)).isFalse();

    deliveries.store();
    await().until(() -> isDelivered(message));
  }

  @Test
  void anEventIsEncodedOnceAndOneOfAnUnknownTypeNotAtAll() {
    var frames = new EventFrames();
    var event = Event.Typing.of(room, ada.id());

    var first = frames.of(List.of(event, new Event() {}));

    assertThat(first).hasSize(1);
    assertThat(frames.of(List.of(event)).get(0)).isSameAs(first.get(0));
  }

  @Test
  void oldEncodingsAreDropped() {
    var frames = new EventFrames();
    var event = Event.Typing.of(room, ada.id());
    var first = frames.of(List.of(event)).get(0);

    for (int i = 0; i < 30_000; i++) frames.of(List.of(Event.Typing.of(room, ada.id())));

    assertThat(frames.of(List.of(event)).get(0)).isNotSameAs(first);
  }

  private boolean isDelivered(Message message) {
    return ada.actor().messages().get(message.id()).deliveredAt().isPresent();
  }

  private static long deliveredSeq(Person person, ConversationId conversation) {
    return person.actor().conversations().get(conversation).membership().deliveredSeq();
  }

  private static Message send(Person person, ConversationId conversation) {
    return person.actor().messages().send(conversation, "hello");
  }
}
