package chat.parlor.testkit.internal.message;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Target;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Behaviour;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A send with a client id can be repeated for ever. */
public abstract class RetryBehaviour extends Behaviour {
  private ConversationId room;
  private Draft keyed;
  private Message first;

  @BeforeEach
  void bobSends() {
    room = roomWith(bob);
    keyed = draft(room, "first").withClientId("key");
    first = bob.messages().send(keyed).message();
    tick();
  }

  @Test
  void aRetryGivesTheFirstMessageAndTellsNobody() {
    var tap = tap(ada);

    assertRepeats(keyed, first);
    assertRepeats(Draft.of(Target.room(room), "other words").withClientId("key"), first);

    assertThat(tap.drainChanges()).isEmpty();
    assertThat(transcript(ada, room)).containsExactly(first);
    assertThat(unread(ada, room)).isEqualTo(1);
  }

  @Test
  void aRetryGivesThePresentState() {
    assertRepeats(keyed, bob.messages().edit(first.id(), "edited"));
    assertRepeats(keyed, bob.messages().delete(first.id()));
  }

  @Test
  void aRetryIsHarmlessAfterARestartAndYears() {
    site.clock().advance(Duration.ofDays(1_000));
    restart();

    assertRepeats(keyed, first);
  }

  @Test
  void aRetryIsCheckedForAccess() {
    ada.rooms().remove(room, bob.id());
    assertRefused("not_member", () -> bob.messages().send(keyed));

    bob.rooms().join(room);
    assertRepeats(keyed, first);
  }

  @Test
  void aKeyBelongsToOneSenderInOneConversationAndIsComparedExactly() {
    assertThat(
            List.of(
                ada.messages().send(keyed),
                bob.messages().send(draft(roomWith(bob), "first").withClientId("key")),
                bob.messages().send(keyed.withClientId("KEY")),
                bob.messages().send(keyed.withClientId("key ")),
                bob.messages().send(keyed.withClientId(null)),
                bob.messages().send(keyed.withClientId(null))))
        .noneMatch(Sent::isRetry);
  }

  @Test
  void aDirectMessageIsOneHoweverItIsAddressed() {
    var toAda = Draft.of(Target.user(ada.id()), "hi").withClientId("key");
    var direct = bob.messages().send(toAda).message();
    ada.conversations().markRead(direct.conversationId(), 1);
    var read = direct.toBuilder().deliveredAt(now()).readAt(now()).build();

    assertRepeats(toAda, read);
    assertRepeats(draft(direct.conversationId(), "hi").withClientId("key"), read);
  }

  @Test
  void aKeyHasOneTo128CodePoints() {
    var longest = keyed.withClientId("😀".repeat(128));

    assertRepeats(longest, bob.messages().send(longest).message());
    for (var key : List.of("", "x".repeat(129), "a\0b")) {
      assertInvalid("client_id", () -> bob.messages().send(keyed.withClientId(key)));
    }
  }

  @Test
  void aRetryQueuedRightBehindItsOriginalIsARepeat() {
    var twin = keyed.withClientId("twin");

    var sends =
        site.gate()
            .holding(
                () -> ada.messages().sendAsync(draft(room, "ahead")),
                () -> List.of(bob.messages().sendAsync(twin), bob.messages().sendAsync(twin)));

    var stored = Waits.result(sends.get(0)).message();
    assertThat(sends.stream().map(Waits::result))
        .extracting(Sent::message, Sent::isRetry)
        .containsExactly(tuple(stored, false), tuple(stored, true));
  }

  private void assertRepeats(Draft retry, Message expected) {
    var sent = bob.messages().send(retry);

    assertThat(sent.isRetry()).isTrue();
    assertThat(sent.message()).isEqualTo(expected);
  }
}
