package chat.parlor.testkit.internal.runtime;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.PageRequest;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.event.Listener;
import chat.parlor.application.event.Subscription;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Target;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.EventRecorder;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.RefusalAssertions;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A caller or listener that misbehaves harms nobody else. */
public abstract class IsolationBehaviour extends Behaviour {
  private final CountDownLatch release = new CountDownLatch(1);
  private ConversationId room;

  @BeforeEach
  void createRoom() {
    room = roomWith(bob);
  }

  @AfterEach
  void releaseWhatBlocks() {
    release.countDown();
  }

  @Test
  void aRefusedChangeDoesNotFailThoseQueuedWithIt() {
    var sends =
        site.gate()
            .holding(
                () -> ada.messages().sendAsync(draft(room, "first")),
                () ->
                    List.of(
                        ada.messages().sendAsync(draft(room, "second")),
                        cy.messages().sendAsync(draft(room, "outsider")),
                        bob.messages().sendAsync(draft(nowhere, "lost")),
                        bob.messages().sendAsync(Draft.of(Target.user(nobody), "lost")),
                        parlor()
                            .as(nobody)
                            .messages()
                            .sendAsync(Draft.of(Target.user(ada.id()), "ghost")),
                        bob.messages().sendAsync(draft(room, "third"))));

    assertThat(sends)
        .extracting(send -> RefusalAssertions.outcomeOf(() -> Waits.result(send)))
        .containsExactly(
            RefusalAssertions.ACCEPTED,
            "not_member",
            "conversation_not_found",
            "user_not_found",
            "user_not_found",
            RefusalAssertions.ACCEPTED);
    assertThat(transcript(ada, room))
        .extracting(Message::seq, Message::content)
        .containsExactly(tuple(1L, "first"), tuple(2L, "second"), tuple(3L, "third"));
    assertThat(ada.conversations().sync().revs()).containsOnlyKeys(room);
  }

  @Test
  void aUserWith1024ChangesWaitingIsRefusedAndOthersAreNot() {
    var accepted =
        site.gate()
            .holding(
                () -> ada.messages().sendAsync(draft(room, "ahead")),
                () -> {
                  var waiting = new ArrayList<CompletableFuture<Sent>>();
                  for (int i = 0; i < 1_024; i++) {
                    waiting.add(bob.messages().sendAsync(draft(room, "flood")));
                  }
                  var excess = bob.messages().sendAsync(draft(room, "too much"));
                  assertRefused("overloaded", () -> Waits.result(excess));
                  waiting.add(ada.messages().sendAsync(draft(room, "unharmed")));
                  return waiting;
                });

    assertThat(accepted)
        .extracting(send -> Waits.result(send).message().seq())
        .containsExactlyInAnyOrderElementsOf(range(2, 1_026));
    assertThat(bob.messages().send(room, "calm again").seq()).isEqualTo(1_027);
  }

  @Test
  void anInterruptedCallerIsServedAndStaysInterrupted() {
    sendMany(ada, room, 20);
    // After a restart nothing is cached, so the reads have to touch the disk.
    restart();
    List<Runnable> calls =
        List.of(
            () -> transcript(bob, room),
            () -> bob.conversations().list(),
            () -> bob.people().search(tag, PageRequest.first()),
            () -> bob.messages().send(room, "hi"),
            () -> bob.rooms().create("new"));

    var stillInterrupted =
        Race.run(
            calls.size(),
            runner -> {
              Thread.currentThread().interrupt();
              calls.get(runner).run();
              return Thread.interrupted();
            });

    assertThat(stillInterrupted).containsOnly(true);
    assertThat(transcript(ada, room)).hasSize(21);
    assertOthersAreServed();
  }

  @Test
  void interruptsAmidReadsAndWritesHarmNobodyAndLoseNothing() {
    var acknowledged = new ArrayList<Message>();
    var work =
        new FutureTask<>(
            () -> {
              for (int i = 0; i < Race.scaled(40); i++) {
                acknowledged.add(bob.messages().send(room, "hi"));
                assertThat(transcript(bob, room)).contains(acknowledged.get(i));
              }
              return acknowledged;
            });
    var victim = new Thread(work);
    victim.start();

    for (int i = 0; i < Race.scaled(2_000) && !work.isDone(); i++) {
      victim.interrupt();
      ada.messages().send(room, "unharmed");
    }

    var kept = Waits.result(work);
    assertThat(transcript(ada, room)).filteredOn(kept::contains).isEqualTo(kept);
    assertOthersAreServed();
  }

  @Test
  void aListenerThatThrowsEndsOnlyItsOwnSubscription() {
    var recorder = new EventRecorder();
    var subscription =
        bob.subscribe(
            before(
                recorder,
                () -> {
                  throw new IllegalStateException("This listener fails on purpose.");
                }));

    ada.messages().send(room, "hi");

    assertThat(recorder.awaitEnd()).isEqualTo(EndReason.LISTENER_FAILED);
    assertThat(subscription.isOpen()).isFalse();
    Waits.eventually(() -> assertThat(ada.people().presence(bob.id()).isOnline()).isFalse());
    assertOthersAreServed();
  }

  @Test
  void manyListenersThatBlockDelayNobodyElseAndMissNothing() {
    var recorders = Stream.generate(EventRecorder::new).limit(40).toList();
    var blocked = new CountDownLatch(recorders.size());
    var subscriptions =
        recorders.stream()
            .map(recorder -> bob.subscribe(before(recorder, () -> hang(blocked))))
            .toList();
    ada.messages().send(room, "hi");
    Waits.pass(blocked);

    assertOthersAreServed();

    release.countDown();
    var history = transcript(ada, room);
    for (var recorder : recorders) {
      recorder.awaitEvent(
          Event.MessageCreated.class,
          event -> event.message().equals(history.get(history.size() - 1)));
      assertThat(recorder.events(Event.MessageCreated.class))
          .extracting(Event.MessageCreated::message)
          .filteredOn(message -> message.conversationId().equals(room))
          .isEqualTo(history);
    }
    subscriptions.forEach(Subscription::close);
  }

  @Test
  void callbacksThatBlockOnTheirFuturesDelayNobodyElse() {
    var blocked = new CountDownLatch(20);
    var callbacks =
        site.gate()
            .holding(
                () -> ada.messages().sendAsync(draft(room, "ahead")),
                () ->
                    Stream.generate(
                            () ->
                                bob.messages()
                                    .sendAsync(draft(room, "hi"))
                                    .thenRun(() -> hang(blocked)))
                        .limit(20)
                        .toList());
    Waits.pass(blocked);

    assertOthersAreServed();

    release.countDown();
    callbacks.forEach(Waits::result);
  }

  @Test
  void aListenerTenThousandEventsBehindIsTooSlow() {
    assertTooSlowBetween(9_500, 10_500, "hi");
  }

  @Test
  void aListenerFourMillionCharactersBehindIsTooSlow() {
    assertTooSlowBetween(700, 1_000, "x".repeat(5_000));
  }

  private void assertTooSlowBetween(int bearable, int excessive, String content) {
    var slow = new EventRecorder();
    var healthy = new EventRecorder();
    var blocked = new CountDownLatch(1);
    try (var keepingUp = bob.subscribe(healthy);
        var lagging = bob.subscribe(before(slow, () -> hang(blocked)))) {
      ada.messages().send(room, "first");
      Waits.pass(blocked);
      for (int sent = 0; sent < excessive; sent += 100) {
        if (sent == bearable) assertThat(lagging.isOpen()).isTrue();
        sendAll(ada, Collections.nCopies(100, draft(room, content)));
        healthy.awaitEvents(Event.MessageCreated.class, sent + 101);
      }

      assertThat(lagging.isOpen()).isFalse();
      assertThat(keepingUp.isOpen()).isTrue();
      release.countDown();
      assertThat(slow.awaitEnd()).isEqualTo(EndReason.TOO_SLOW);
      assertThat(slow.events())
          .as("what it got has no hole")
          .isEqualTo(healthy.events().subList(0, slow.events().size()));
    }
  }

  private void assertOthersAreServed() {
    var tap = tap(bob);
    var blocking = ada.messages().send(room, "blocking");
    var async = Waits.result(ada.messages().sendAsync(draft(room, "async"))).message();

    assertThat(tap.drain())
        .endsWith(Event.MessageCreated.of(blocking), Event.MessageCreated.of(async));
    assertThat(transcript(bob, room)).extracting(Message::seq).isEqualTo(range(1, async.seq()));
    assertThat(parlor().health().isReady()).isTrue();
  }

  private void hang(CountDownLatch blocked) {
    blocked.countDown();
    Waits.block(release);
  }

  /** A listener that runs {@code first} before it passes each event on. */
  private static Listener before(EventRecorder recorder, Runnable first) {
    return new Listener() {
      @Override
      public void onEvent(Event event) {
        first.run();
        recorder.onEvent(event);
      }

      @Override
      public void onEnd(EndReason reason) {
        recorder.onEnd(reason);
      }
    };
  }
}
