package chat.parlor.jdbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.application.storage.Storage;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.EventRecorder;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The database decides order and membership, whatever each writer remembers. */
class TwoNodesTest {
  private final Storage storage = JdbiStorage.of(Sql.empty("postgresql"));
  private final Chat one = Chat.on(storage);
  private final Chat other = Chat.on(storage);

  @AfterEach
  void stop() {
    one.close();
    other.close();
  }

  @Test
  void theSameSendsOnBothNodesMakeOneHistory() {
    var texts = Chat.numbered(1, 200);

    texts.stream()
        .flatMap(text -> Stream.of(one.sendAsync(text), other.sendAsync(text)))
        .toList()
        .forEach(CompletableFuture::join);

    assertThat(one.transcript()).isEqualTo(texts);
    assertThat(other.ada().conversations().totalUnread().messages()).isZero();
    assertThat(other.bob().conversations().totalUnread().messages()).isEqualTo(200);
  }

  @Test
  void sendsThatAlternateKeepNumbersRisingAndUnreadExact() {
    var sent =
        IntStream.range(0, 10).mapToObj(i -> (i % 2 == 0 ? one : other).send("m" + i)).toList();

    assertThat(sent).extracting(Message::number).isSorted();
    assertThat(one.ada().conversations().totalUnread().messages()).isZero();
  }

  @Test
  void aRemovalOnOneNodeStopsSendsOnTheOther() {
    other.bob().messages().send(other.room(), "in");

    one.ada().rooms().remove(one.room(), one.bob().id());

    assertThatExceptionOfType(Refusal.class)
        .isThrownBy(() -> other.bob().messages().send(other.room(), "out"))
        .returns("not_member", Refusal::code);
  }

  @Test
  void aPairGetsOneConversationThoughBothNodesOpenItAtOnce() {
    for (int round = 0; round < 10; round++) {
      var stranger = one.parlor().users().ensure("stranger" + round, "stranger").id();

      var here = one.ada().messages().sendAsync(Draft.of(Target.user(stranger), "hi"));
      var there =
          other
              .parlor()
              .as(stranger)
              .messages()
              .sendAsync(Draft.of(Target.user(one.ada().id()), "hi"));

      assertThat(here.join().message().conversationId())
          .isEqualTo(there.join().message().conversationId());
    }
  }

  @Test
  void aSubscriptionEndsRatherThanSkipAnotherNodesChange() {
    var events = new EventRecorder();
    one.bob().subscribe(events);

    other.send("unheard");
    one.send("next");

    assertThat(events.awaitEnd()).isEqualTo(EndReason.MISSED_EVENTS);
    assertThat(events.events()).isEmpty();
  }
}
