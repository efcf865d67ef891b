package chat.parlor.dialects.messenger;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.dialects.fixture.Answer;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MessengerMessageTest extends MessengerTest {
  @Test
  void aRetryGivesTheFirstMessageBack() {
    long chat = create("private", bob);
    Answer sent =
        ada.api()
            .post(
                MESSAGES,
                "chat_id",
                chat,
                "text",
                "hello",
                "client_message_id",
                "m-1",
                "reply_to_message_id",
                null)
            .is(201);
    sent.has("/chat_id", chat)
        .has("/sender_id", ada.number())
        .has("/type", "text")
        .has("/delivery_status", "sent");
    sent.has("/updated_at", sent.text("/created_at"))
        .has("/attachment_waveform", null)
        .has("/reply_to_message_id", null);
    mark(bob, chat, id(sent), "read");

    ada.api()
        .post(MESSAGES, "chat_id", chat, "text", "other", "client_message_id", "m-1")
        .is(201)
        .has("/id", id(sent))
        .has("/text", "hello")
        .has("/delivery_status", "read");

    assertThat(ids(bob.api().get(messages(chat)))).containsExactly(id(sent));
  }

  @Test
  void onlyMediaMayComeWithoutText() {
    long chat = group();
    for (String type : List.of("image", "video", "audio", "voice", "file", "circle_video")) {
      ada.api()
          .post(MESSAGES, "chat_id", chat, "type", type, "text", null)
          .is(201)
          .has("/type", type)
          .has("/text", null);
    }
    assertInvalid(ada.api().post(MESSAGES, "chat_id", chat, "type", "text"), "text");
    assertInvalid(ada.api().post(MESSAGES, "chat_id", chat, "text", "a".repeat(5_001)), "text");
    assertInvalid(
        ada.api().post(MESSAGES, "chat_id", chat, "type", "gif", "text", 1), "type", "text");
    assertInvalid(
        ada.api()
            .post(MESSAGES, "chat_id", chat, "text", "a", "client_message_id", "k".repeat(129)),
        "client_message_id");
    assertInvalid(
        ada.api()
            .post(
                MESSAGES,
                "chat_id",
                chat,
                "text",
                "a",
                "reply_to_message_id",
                send(ada, group(), "there")),
        "reply_to_message_id");
    assertInvalid(ada.api().post(MESSAGES, "text", "a"), "chat_id");
  }

  @Test
  void pagesStayFullPastDeletedMessagesAndMayBeLong() {
    long chat = group(bob);
    var target = Target.conversation(ada.actor().numbers().conversation(chat));
    var sends =
        IntStream.range(0, 130)
            .mapToObj(at -> ada.actor().messages().sendAsync(Draft.of(target, "m" + at)))
            .toList();
    var all =
        sends.stream()
            .map(sent -> sent.join().message().number())
            .sorted(Comparator.reverseOrder())
            .toList();
    ada.api().delete(messages(all.get(0)) + "?for_all=true").is(204);
    ada.api().delete(messages(all.get(2)) + "?for_all=true").is(204);
    bob.api().delete(messages(all.get(3))).is(204);

    assertThat(ids(bob.api().get(messages(chat) + "?limit=2")))
        .containsExactly(all.get(1), all.get(4));
    assertThat(ids(bob.api().get(messages(chat) + "?before_id=" + all.get(3))))
        .isEqualTo(all.subList(4, 54));
    assertThat(ids(ada.api().get(messages(chat) + "?limit=200&before_id=" + UNUSED)))
        .hasSize(128)
        .doesNotHaveDuplicates();
    assertThat(ids(ada.api().get(messages(chat) + "?before_id=" + all.get(129)))).isEmpty();
    bob.api().get(chat(chat)).has("/last_message_text", "m128");
    assertInvalid(bob.api().get(messages(chat) + "?limit=201"), "limit");
  }

  @Test
  void onlyItsSenderEditsAMessageAndOnceDeletedItIsGone() {
    long chat = group(bob, cy);
    String message = messages(send(bob, chat, "helo"));
    Answer edited = bob.api().put(message, "text", "hello").has("/text", "hello");
    assertThat(edited.text("/updated_at")).isGreaterThan(edited.text("/created_at"));
    ada.api().put(message, "text", "mine").is(403);
    assertInvalid(bob.api().put(message, "text", " "), "text");
    cy.api().delete(message + "?for_all=true").is(403);

    ada.api().delete(message + "?for_all=true").is(204);

    bob.api().put(message, "text", "again").is(404);
    bob.api().get(message + "/thread").is(404);
    bob.api().get(message + "/reactions").is(404);
    bob.api().post(message + "/reactions/toggle", "emoji", "👍").is(404);
    bob.api().post(message + "/forward", "target_chat_id", chat).is(404);
    bob.api().get(chat(chat)).has("/last_message_type", null);
  }

  @Test
  void aThreadGoesLevelByLevel() {
    long chat = group(bob);
    long root = send(ada, chat, "root");
    long first = reply(bob, chat, root);
    long deep = reply(ada, chat, first);
    long second = reply(ada, chat, root);
    send(ada, chat, "aside");

    assertThat(ids(bob.api().get(messages(root) + "/thread").has("/3/reply_to_message_id", first)))
        .containsExactly(root, first, second, deep);
    bob.api().delete(messages(first) + "?for_all=true");
    assertThat(ids(bob.api().get(messages(root) + "/thread?limit=2")))
        .containsExactly(root, second);
  }

  @Test
  void theStatusFollowsTheFurthestMarkerOfAnyoneButTheSender() {
    long chat = group(bob, cy);
    long first = send(ada, chat, "one");
    long second = send(ada, chat, "two");
    long third = send(ada, chat, "three");
    mark(ada, chat, third, "read");
    cy.api().delete(messages(second));

    mark(cy, chat, second, "delivered")
        .has("/last_delivered_message_id", second)
        .has("/last_read_message_id", null);
    mark(bob, chat, first, "read")
        .has("/last_delivered_message_id", first)
        .has("/last_read_message_id", first);
    mark(cy, chat, first, "delivered").has("/last_delivered_message_id", second);

    assertThat(ada.api().get(messages(chat)).each("", "/delivery_status"))
        .containsExactly("sent", "delivered", "read");
    bob.api().get(chat(chat)).has("/unread_count", 2);
    assertInvalid(mark(bob, chat, first, "seen"), "status");
    for (long wrong : List.of(chat, UNUSED, Long.MAX_VALUE, -1L, send(ada, group(bob), "there"))) {
      mark(bob, chat, wrong, "read").is(404);
    }
  }

  @Test
  void aForwardNamesItsSourceUnlessToldNotTo() {
    long source = send(bob, create("private", bob), "look");
    long target = group(cy);
    String forward = messages(source) + "/forward";

    ada.api()
        .post(forward, "target_chat_id", target)
        .is(201)
        .has("/chat_id", target)
        .has("/sender_id", ada.number())
        .has("/text", "look");
    ada.api().post(forward, "target_chat_id", target, "include_author", false).is(201);

    assertThat(cy.api().get(messages(target)).each("", "/forwarded_from_message_id"))
        .containsExactly("null", "" + source);
  }

  @Test
  void aBulkForwardReachesAllItsChatsOrNone() {
    long one = group(bob);
    long two = group(bob);
    String bulk = messages(send(bob, create("private", bob), "look")) + "/forward-bulk";

    bob.api().post(bulk, "target_chat_ids", List.of(one, create("channel", bob))).is(403);
    bob.api().post(bulk, "target_chat_ids", List.of(one, group())).is(404);
    assertInvalid(bob.api().post(bulk, "target_chat_ids", List.of()), "target_chat_ids");
    assertInvalid(
        bob.api().post(bulk, "target_chat_ids", LongStream.range(0, 51).toArray()),
        "target_chat_ids");
    assertThat(ids(bob.api().get(messages(one)))).isEmpty();

    Answer copies =
        bob.api()
            .post(bulk, "target_chat_ids", List.of(two, one, two), "include_author", true)
            .is(201);
    assertThat(copies.each("", "/chat_id")).containsExactly("" + two, "" + one);
  }

  @Test
  void aReactionTogglesOnAndOff() {
    String reactions = messages(send(ada, group(bob), "hello")) + "/reactions";
    ada.api().post(reactions + "/toggle", "emoji", "👍").has("/0/count", 1).has("/0/reacted", true);
    bob.api().get(reactions).has("/0/emoji", "👍").has("/0/reacted", false);
    bob.api().post(reactions + "/toggle", "emoji", "👍").has("/0/count", 2);

    ada.api()
        .post(reactions + "/toggle", "emoji", "👍")
        .has("/0/count", 1)
        .has("/0/reacted", false);

    assertInvalid(ada.api().post(reactions + "/toggle", "emoji", "ok"), "emoji");
  }

  @Test
  void aMutedChatNotifiesOnlyOfMentions() {
    long chat = group(bob);
    long plain = send(ada, chat, "hello");
    Answer feed =
        bob.api()
            .get("/api/v1/notifications")
            .has("/0/user_id", bob.number())
            .has("/0/event_type", "message_created");
    feed.has(
        "/0/payload",
        "{\"chat_id\":%d,\"message_id\":%d,\"sender_id\":%d,\"reason\":\"message\"}"
            .formatted(chat, plain, ada.number()));

    bob.api().put(chat(chat) + "/notifications", "muted", true);
    long mention = send(ada, chat, "@" + bob.name());
    send(ada, chat, "more");
    assertThat(ids(bob.api().get("/api/v1/notifications"))).containsExactly(mention);

    long other = group();
    ada.actor().invitations().invite(ada.actor().numbers().conversation(other), bob.id());
    Answer newest =
        bob.api().get("/api/v1/notifications?limit=1").has("/0/event_type", "invitation_created");
    assertThat(ids(newest)).hasSize(1);
    assertThat(newest.text("/0/payload")).contains("\"chat_id\":" + other);
  }
}
