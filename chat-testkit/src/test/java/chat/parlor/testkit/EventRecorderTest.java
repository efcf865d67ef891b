package chat.parlor.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Waits;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class EventRecorderTest {
  private final EventRecorder recorder = new EventRecorder();
  private final UserId user = new UserId(UUID.randomUUID());
  private final Event.PresenceChanged came = Event.PresenceChanged.of(user, Presence.online());
  private final Event.PresenceChanged went = Event.PresenceChanged.of(user, Presence.offline(null));
  private final Event typing = Event.Typing.of(new ConversationId(UUID.randomUUID()), user);

  @Test
  void itKeepsEventsInOrderAndFindsThemByTypeAndCondition() {
    recorder.onEvent(came);
    recorder.onEvents(List.of(typing, went));

    assertThat(recorder.events()).containsExactly(came, typing, went);
    assertThat(recorder.awaitEvents(Event.PresenceChanged.class, 2)).containsExactly(came, went);
    assertThat(
            recorder.awaitEvent(Event.PresenceChanged.class, event -> !event.presence().isOnline()))
        .isEqualTo(went);
  }

  @Test
  void aWaitIsWokenByWhatItAwaits() {
    var waiter = Thread.currentThread();
    var sender =
        new Thread(
            () -> {
              Waits.eventually(
                  () -> assertThat(waiter.getState()).isEqualTo(Thread.State.TIMED_WAITING));
              recorder.onOpen();
              recorder.onEvent(typing);
            });
    sender.start();

    recorder.awaitOpen();

    assertThat(recorder.awaitEvent(Event.Typing.class)).isEqualTo(typing);
  }

  @Test
  void aWaitFailsOnceTheSubscriptionHasEndedAndSaysWhy() {
    recorder.onEvent(came);
    recorder.onEnd(EndReason.TOO_SLOW);

    assertThat(recorder.awaitEnd()).isEqualTo(EndReason.TOO_SLOW);
    assertThatThrownBy(() -> recorder.awaitEvent(Event.Typing.class))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("Typing", "TOO_SLOW");
  }

  @Test
  void aWaitGivesUpAfterItsPatienceAndShowsWhatCame() {
    var hasty = new EventRecorder(Duration.ofMillis(1));
    hasty.onEvent(came);

    assertThatThrownBy(() -> hasty.awaitEvents(Event.PresenceChanged.class, 2))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("2 of PresenceChanged", "1 ms", came.toString());
    assertThatThrownBy(hasty::awaitOpen).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> new EventRecorder(Duration.ofSeconds(-1)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void clearingForgetsTheEventsAlone() {
    recorder.onOpen();
    recorder.onEvent(came);

    recorder.clear();
    recorder.onEvent(went);

    recorder.awaitOpen();
    assertThat(recorder.awaitEvent(Event.PresenceChanged.class)).isEqualTo(went);
  }

  @Test
  void anInterruptEndsAWaitAndIsKept() {
    Thread.currentThread().interrupt();

    var failure = catchThrowable(recorder::awaitEnd);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(failure).isInstanceOf(AssertionError.class).hasMessageContaining("Interrupted");
  }
}
