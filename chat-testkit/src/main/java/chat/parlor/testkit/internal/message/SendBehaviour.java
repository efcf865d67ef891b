package chat.parlor.testkit.internal.message;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.domain.message.ContentType;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Behaviour;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a send stores, and in what order. */
public abstract class SendBehaviour extends Behaviour {
  @Test
  void aMessageIsStoredAsItWasAcknowledged() {
    var room = roomWith(bob);

    var sent = ada.messages().send(Draft.of(Target.room(room), "Hello").withClientId("key"));

    var message = sent.message();
    assertThat(sent.isRetry()).isFalse();
    assertThat(message)
        .isEqualTo(
            Message.builder()
                .id(message.id())
                .number(message.number())
                .conversationId(room)
                .seq(1)
                .rev(3)
                .isInRoom(true)
                .senderId(ada.id())
                .clientId("key")
                .content("Hello")
                .createdAt(now())
                .build());
    assertThat(bob.messages().get(message.id())).isEqualTo(message);
  }

  @Test
  void aMediaTypeIsKeptAndOnlyItsCaptionMayBeBlank() {
    var album = roomWith(bob);

    for (var type : ContentType.values()) {
      var id = ada.messages().send(draft(album, "caption").withContentType(type)).message().id();
      String expected = type == ContentType.TEXT ? "invalid_input" : ACCEPTED;

      assertThat(outcomeOf(() -> ada.messages().send(draft(album, "").withContentType(type))))
          .isEqualTo(expected);
      assertThat(outcomeOf(() -> ada.messages().edit(id, ""))).isEqualTo(expected);
      assertThat(bob.messages().get(id))
          .returns(type, Message::contentType)
          .returns(false, Message::isDeleted);
    }
  }

  @Test
  void aSendMovesTheConversationOnButNotItsUpdatedAt() {
    var room = roomWith();
    var before = ada.rooms().get(room).conversation();
    var at = tick();

    ada.messages().send(room, "Hello");

    assertThat(ada.rooms().get(room).conversation())
        .isEqualTo(before.toBuilder().rev(2).lastSeq(1).lastMessageAt(at).build());
  }

  @Test
  void contentIsKeptExactly() {
    var room = roomWith();
    var texts =
        List.of(
            "  padded \r\n\t",
            "'); DROP TABLE x; -- :a ? <b> \\ %",
            "e\u0301 é 会议 \uffff",
            "😀".repeat(5_000));

    texts.forEach(text -> ada.messages().send(room, text));

    assertThat(transcript(ada, room)).extracting(Message::content).isEqualTo(texts);
  }

  @Test
  void badContentIsRefusedAndTakesNoSeq() {
    var room = roomWith();

    for (var text : List.of("", " \n\u00a0", "x".repeat(5_001))) {
      assertInvalid("content", () -> ada.messages().send(room, text));
    }
    UNSTORABLE.forEach(text -> assertInvalid("content", () -> ada.messages().send(room, text)));

    assertThat(ada.messages().send(room, "fine").seq()).isEqualTo(1);
  }

  @Test
  void eachConversationCountsForItself() {
    var one = roomWith();
    var other = roomWith();

    assertThat(
            Stream.of(one, other, one, one, other)
                .map(room -> ada.messages().send(room, "hi").seq()))
        .containsExactly(1L, 1L, 2L, 3L, 2L);
  }

  @Test
  void oneThreadsAsyncSendsAreStoredInTheOrderOfItsCalls() {
    var room = roomWith();

    var sent = sendMany(ada, room, 200);

    assertThat(sent).extracting(Message::seq).isEqualTo(range(1, 200));
    assertThat(sent)
        .extracting(Message::number)
        .isSorted()
        .doesNotHaveDuplicates()
        .allMatch(number -> number > 0 && number < 1L << 53);
    assertThat(transcript(ada, room)).isEqualTo(sent);
  }

  @Test
  void anAsyncRefusalFailsTheFutureAndIsNotThrown() {
    var room = roomWith();

    var blank = ada.messages().sendAsync(draft(room, ""));
    var outsider = bob.messages().sendAsync(draft(room, "hi"));
    var self = ada.messages().sendAsync(Draft.of(Target.user(ada.id()), "hi"));

    assertInvalid("content", () -> Waits.result(blank));
    assertRefused("not_member", () -> Waits.result(outsider));
    assertRefused("direct_with_self", () -> Waits.result(self));
  }

  @Test
  void cancellingTheFutureDoesNotTakeTheMessageBack() {
    var room = roomWith();

    boolean cancelled =
        site.gate()
            .holding(
                () -> ada.messages().sendAsync(draft(room, "first")),
                () -> ada.messages().sendAsync(draft(room, "cancelled")).cancel(true));
    ada.messages().send(room, "last");

    assertThat(cancelled).isTrue();
    assertThat(transcript(ada, room))
        .extracting(Message::content)
        .containsExactly("first", "cancelled", "last");
  }

  @Test
  void timesRiseStrictlyWhenTheClockStepsBackEvenAcrossARestart() {
    var room = roomWith();
    ada.messages().send(room, "first");
    site.clock().advance(Duration.ofHours(-1));
    try {
      ada.messages().send(room, "second");
      restart();
      ada.messages().send(room, "third");
    } finally {
      site.clock().advance(Duration.ofHours(2));
    }

    assertThat(transcript(ada, room))
        .extracting(Message::createdAt)
        .hasSize(3)
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(transcript(ada, room))
        .extracting(Message::number)
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void timesAreWholeMicrosecondsOnAFinerClock() {
    var room = roomWith();
    var fraction = Duration.ofNanos(123_456_789);
    var at = site.clock().advance(fraction);
    try {
      var message = ada.messages().send(room, "hi");

      assertThat(message.createdAt()).isEqualTo(at.truncatedTo(ChronoUnit.MICROS));
      assertThat(ada.messages().get(message.id())).isEqualTo(message);
    } finally {
      site.clock().advance(Duration.ofSeconds(1).minus(fraction));
    }
  }
}
