package chat.parlor.dialects.lair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.application.event.Event;
import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Person;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LairMessageTest extends LairTest {
  private static final String MESSAGES = V1 + "/messages";

  @Test
  void aMessageToARoomIsStoredAndReachesSubscribers() {
    var room = roomWith(bob);
    var heard = new CopyOnWriteArrayList<Event>();
    String text = " <b>Hello</b>, 世界 \n";

    try (var subscription = bob.actor().subscribe(heard::add)) {
      Answer sent = send(ada, target(room), text).is(201);

      var stored = bob.actor().messages().history(room).get(0);
      sent.has("/message/id", stored.id())
          .has("/message/author", ada.id())
          .has("/message/content", text)
          .has("/message/edited", false);
      assertThat(sent.at("/message/target"))
          .hasToString("{\"type\":\"room\",\"room_id\":\"" + room + "\"}");
      assertThat(Instant.parse(sent.text("/message/created_at"))).isEqualTo(stored.createdAt());
      assertThat(history(bob, room, "").at("/messages/0")).isEqualTo(sent.at("/message"));
      await().until(() -> heard.contains(Event.MessageCreated.of(stored)));
    }
  }

  @Test
  void eachDirectMessageNamesItsOwnRecipient() {
    direct(ada, bob).is(200).has("/total_count", 0).has("/has_more", false);
    assertThat(ada.actor().conversations().list()).isEmpty();

    send(ada, target(bob), "hi").is(201).has("/message/target/type", "direct_message");
    bob.actor().messages().send(ada.id(), "hello");

    assertThat(direct(bob, ada).each("/messages", "/target/recipient"))
        .isEqualTo(ids(ada.id(), bob.id()));
    direct(cy, ada).has("/total_count", 0);
  }

  @Test
  void aMessageGoesOnlyWhereItsSenderMayWrite() {
    var direct = ada.actor().conversations().direct(bob.id()).id();
    cy.actor().blocks().add(bob.id());

    assertRefused(send(bob, target(roomWith()), "hi"), 403, "not_member");
    assertRefused(send(bob, target(privateRoom()), "hi"), 404, "room_not_found");
    assertRefused(send(bob, target(direct), "hi"), 404, "room_not_found");
    assertRefused(send(bob, target(bob), "hi"), 400, "direct_with_self");
    assertRefused(send(bob, target(cy), "hi"), 403, "not_accepted");
    assertRefused(
        send(bob, Map.of("type", "direct_message", "recipient", UNUSED), "hi"),
        404,
        "user_not_found");
  }

  @Test
  void aBadTargetOrContentIsRefusedByName() {
    assertInvalid(send(ada, null, null), "target", "content");
    assertInvalid(send(ada, "room", "hi"), "target");
    assertInvalid(send(ada, Map.of("type", "group"), "hi"), "target.type");
    assertInvalid(send(ada, Map.of("type", "room", "recipient", UNUSED), "hi"), "target.room_id");
    assertInvalid(
        send(ada, Map.of("type", "direct_message", "recipient", "bob"), "hi"), "target.recipient");
    for (Object content : List.of("", " ", "a".repeat(5_001), "a\0", 7)) {
      assertInvalid(send(ada, target(bob), content), "content");
    }
  }

  @Test
  void historyIsNewestFirstAndPagesBackByTimeOrOffset() {
    var room = roomWith();
    sendMany(room, 52);

    Answer first = history(ada, room, "").has("/has_more", true).has("/total_count", 52);
    Answer rest = history(ada, room, "&before=" + first.text("/messages/49/created_at"));

    assertThat(first.has("/messages/0/content", "m52").at("/messages")).hasSize(50);
    assertThat(texts(rest.has("/has_more", false).has("/total_count", 2)))
        .isEqualTo(ids("m2", "m1"));
    assertThat(texts(history(ada, room, "&limit=2&offset=3"))).isEqualTo(ids("m49", "m48"));
    history(ada, room, "&before=2100-01-01T10:00:00+02:00").has("/total_count", 52);
  }

  @Test
  void pollingWithAfterMissesNothing() {
    var room = roomWith();
    var sent = sendMany(room, 5);
    String after = "&limit=3&after=" + sent.get(0).createdAt();

    Answer first = history(ada, room, after).has("/has_more", true).has("/total_count", 4);
    Answer next = history(ada, room, "&after=" + first.text("/messages/0/created_at"));

    assertThat(texts(first)).isEqualTo(ids("m4", "m3", "m2"));
    assertThat(texts(next.has("/has_more", false))).isEqualTo(ids("m5"));
    assertThat(texts(history(ada, room, after + "&before=2100-01-01T00:00:00Z")))
        .isEqualTo(ids("m5", "m4", "m3"));
    assertThat(texts(history(ada, room, after + "&before=" + sent.get(2).createdAt())))
        .isEqualTo(ids("m2"));
  }

  @Test
  void historyIsForMembersAndNeedsATarget() {
    assertRefused(history(bob, roomWith(), ""), 403, "not_member");
    assertRefused(history(bob, privateRoom(), ""), 404, "room_not_found");
    assertRefused(
        bob.api().get(MESSAGES + "?target_type=direct_message&target_id=" + UNUSED),
        404,
        "user_not_found");
    assertInvalid(bob.api().get(MESSAGES), "target_type", "target_id");
    assertInvalid(
        bob.api().get(MESSAGES + "?target_type=dm&target_id=1&before=now&after=2025-01-21&limit=0"),
        "target_type",
        "target_id",
        "before",
        "after",
        "limit");
  }

  @Test
  void onlyItsAuthorEditsAMessage() {
    var room = roomWith(bob);
    String path = path(bob.actor().messages().send(room, "helo"));

    bob.api()
        .patch(path, "content", "hello")
        .has("/message/content", "hello")
        .has("/message/edited", true);

    history(ada, room, "").has("/messages/0/content", "hello").has("/messages/0/edited", true);
    assertRefused(ada.api().patch(path, "content", "mine"), 403, "not_allowed");
    assertInvalid(bob.api().patch(path, "content", ""), "content");
    String secret = path(ada.actor().messages().send(bob.id(), "secret"));
    assertRefused(cy.api().patch(secret, "content", "mine"), 404, "message_not_found");
    assertRefused(cy.api().delete(secret), 404, "message_not_found");
    assertInvalid(cy.api().delete(MESSAGES + "/7"), "message_id");
  }

  @Test
  void aSavedNoteReadsAsAMessageToItsAuthor() {
    var note = ada.actor().messages().send(ada.actor().conversations().saved().id(), "milk");

    ada.api().patch(path(note), "content", "tea").has("/message/target/recipient", ada.id());
  }

  @Test
  void aDeletedMessageIsGoneFromPagesAndTotals() {
    var room = roomWith(bob);
    var sent = sendMany(room, 2);
    var his = bob.actor().messages().send(room, "his");
    assertRefused(bob.api().delete(path(sent.get(1))), 403, "not_allowed");

    assertDone(ada.api().delete(path(sent.get(1))));
    assertDone(ada.api().delete(path(his)));
    assertDone(bob.api().delete(path(his)));

    Answer left = history(bob, room, "&limit=1").has("/total_count", 1).has("/has_more", false);
    assertThat(texts(left)).isEqualTo(ids("m1"));
    assertRefused(bob.api().patch(path(his), "content", "back"), 404, "message_not_found");
  }

  @Test
  void markingReadTellsWhatIsLeftAndNeverMovesBack() {
    var room = roomWith(bob);
    var sent = sendMany(room, 5);
    ada.actor().messages().send(bob.id(), "elsewhere");
    ada.actor().messages().delete(sent.get(2).id());

    markRead(bob, target(room), sent.get(1)).is(200).has("/unread_count", 2);
    markRead(bob, target(room), sent.get(0)).has("/unread_count", 2);
    markRead(bob, target(room), sent.get(2)).has("/unread_count", 2);
    markRead(bob, target(room), null).has("/unread_count", 0);

    assertThat(bob.actor().conversations().totalUnread().messages()).isOne();
  }

  @Test
  void markingADirectMessageGivesItsSenderAReceipt() {
    var sent = ada.actor().messages().send(bob.id(), "hi");

    markRead(bob, target(ada), sent).has("/unread_count", 0);
    markRead(bob, target(cy), null).has("/unread_count", 0);

    assertThat(ada.actor().messages().get(sent.id()).readAt()).isPresent();
    assertThat(cy.actor().conversations().list()).isEmpty();
  }

  @Test
  void theMarkedMessageMustBeOneOfTheTarget() {
    var room = roomWith(bob);
    var inRoom = ada.actor().messages().send(room, "here");
    var direct = ada.actor().messages().send(bob.id(), "there");
    var secret = ada.actor().messages().send(privateRoom(), "secret");

    assertInvalid(markRead(bob, target(room), direct), "up_to");
    assertInvalid(markRead(bob, target(cy), direct), "up_to");
    assertRefused(markRead(bob, target(room), secret), 404, "message_not_found");
    assertRefused(markRead(cy, target(room), inRoom), 403, "not_member");
    assertInvalid(bob.api().post(MESSAGES + "/read", "up_to", "last"), "target", "up_to");
    assertThat(bob.actor().conversations().totalUnread().messages()).isEqualTo(2);
  }

  private List<Message> sendMany(ConversationId room, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(at -> ada.actor().messages().send(room, "m" + at))
        .toList();
  }

  private static Answer history(Person reader, ConversationId room, String more) {
    return reader.api().get(MESSAGES + "?target_type=room&target_id=" + room + more);
  }

  private static Answer direct(Person reader, Person other) {
    return reader.api().get(MESSAGES + "?target_type=direct_message&target_id=" + other.id());
  }

  private static Answer markRead(Person reader, Object target, Message upTo) {
    String id = upTo == null ? null : upTo.id().toString();
    return reader.api().post(MESSAGES + "/read", "target", target, "up_to", id);
  }

  private static List<String> texts(Answer page) {
    return page.is(200).each("/messages", "/content");
  }

  private static String path(Message message) {
    return MESSAGES + "/" + message.id();
  }
}
