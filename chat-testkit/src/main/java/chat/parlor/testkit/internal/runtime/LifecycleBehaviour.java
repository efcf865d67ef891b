package chat.parlor.testkit.internal.runtime;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Registration;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.message.Sent;
import chat.parlor.testkit.EventRecorder;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Closing, starting again, and living beside another instance. */
public abstract class LifecycleBehaviour extends Behaviour {
  @Test
  void everythingIsStillThereAfterARestart() {
    var room = roomWith(bob, cy);
    var sent = sendMany(ada, room, 4);
    tick();
    ada.messages().edit(sent.get(0).id(), "edited");
    ada.messages().delete(sent.get(3).id());
    bob.conversations().markRead(room, 1);
    cy.rooms().leave(room);
    bob.conversations().markRead(ada.messages().send(bob.id(), "psst").conversationId(), 1);
    var before = allThatBobSees();

    restart();

    assertThat(allThatBobSees()).isEqualTo(before);
    var tap = tap(bob);
    var next = ada.messages().send(room, "again");
    assertThat(next.seq()).isEqualTo(5);
    assertThat(tap.drain()).containsExactly(Event.MessageCreated.of(next));
    assertThat(unread(bob, room)).isEqualTo(3);
  }

  @Test
  void noNumberIsGivenTwiceEvenAcrossARestart() {
    var numbers = new ArrayList<Long>();
    for (int run = 0; run < 2; run++) {
      restart();
      var user = site.newActor("dee");
      var view = user.conversations().get(user.rooms().create("numbers").id());
      numbers.addAll(
          List.of(
              parlor().users().get(user.id()).number(),
              view.conversation().number(),
              view.membership().number(),
              user.messages().send(view.id(), "hi").number()));
    }

    assertThat(numbers).doesNotHaveDuplicates().allMatch(number -> number > 0 && number < 1L << 53);
  }

  @Test
  void closingRefusesNewWritesFinishesAcceptedOnesAndThenEndsSubscriptions() {
    var room = roomWith(bob);
    var recorder = tap(bob).recorder();
    var closing = parlor();
    var accepted = new ArrayList<CompletableFuture<Sent>>();

    var closed =
        site.gate()
            .holding(
                () -> ada.messages().sendAsync(draft(room, "in progress")),
                () -> {
                  for (int i = 0; i < 20; i++) {
                    accepted.add(ada.messages().sendAsync(draft(room, "queued")));
                  }
                  var close =
                      CompletableFuture.runAsync(closing::close, task -> new Thread(task).start());
                  Waits.eventually(() -> assertThat(closing.health().isReady()).isFalse());
                  assertRefused("stopping", () -> ada.messages().send(room, "late"));
                  return close;
                });
    Waits.result(closed);
    restart();

    assertThat(accepted)
        .extracting(future -> Waits.result(future).message().seq())
        .isEqualTo(range(2, 21));
    assertThat(recorder.awaitEnd()).isEqualTo(EndReason.STOPPING);
    assertThat(recorder.events(Event.MessageCreated.class))
        .extracting(Event.MessageCreated::message)
        .hasSize(21)
        .isEqualTo(transcript(ada, room));
  }

  @Test
  void aClosedParlorRefusesEverythingAndCanBeClosedAgain() {
    var room = roomWith();
    var closed = parlor();
    assertThat(closed.health().isReady()).isTrue();

    site.stop();
    closed.close();

    assertThat(closed.health().isReady()).isFalse();
    assertRefused("stopping", () -> ada.messages().send(room, "late"));
    assertRefused("stopping", () -> ada.messages().history(room));
    assertRefused("stopping", () -> ada.subscribe(new EventRecorder()));
    assertRefused("stopping", () -> closed.users().ensure(tag, tag));
    var future = ada.messages().sendAsync(draft(room, "late"));
    assertRefused("stopping", () -> Waits.result(future));
  }

  @Test
  void aListenerMayCloseParlor() {
    var room = roomWith();
    var closing = parlor();
    var closed = new CountDownLatch(1);
    var subscription =
        ada.subscribe(
            event -> {
              closing.close();
              closed.countDown();
            });

    ada.messages().send(room, "shut down");

    Waits.pass(closed);
    restart();
    assertThat(subscription.isOpen()).isFalse();
    assertThat(transcript(ada, room)).hasSize(1);
  }

  @Test
  void closingLeavesNoThread() {
    site.stop();
    var others = parlorThreads();
    restart();
    var tap = tap(bob);
    sendMany(ada, roomWith(bob), 10);
    tap.drain();
    var own = parlorThreads();
    own.removeAll(others);
    assertThat(own).isNotEmpty();

    site.stop();

    assertThat(parlorThreads()).isSubsetOf(others);
  }

  @Test
  void closingInterruptsAListenerThatHangs() {
    var hanging = new CompletableFuture<Thread>();
    var interrupted = new AtomicBoolean();
    var subscription =
        ada.subscribe(
            event -> {
              hanging.complete(Thread.currentThread());
              try {
                new CountDownLatch(1).await();
              } catch (InterruptedException e) {
                interrupted.set(true);
              }
            });
    roomWith();
    var thread = Waits.result(hanging);

    site.stop();

    assertThat(interrupted).isTrue();
    assertThat(thread.isAlive()).isFalse();
    assertThat(subscription.isOpen()).isFalse();
  }

  @Test
  void twoInstancesInOneJvmShareNothing() {
    var room = roomWith(bob);
    var tap = tap(bob);
    String token;
    try (var other = site.another()) {
      var stranger = other.newActor("dee");
      stranger.messages().send(stranger.rooms().create("general").id(), "elsewhere");
      other.parlor().accounts().register(Registration.of(tag, tag + "@example.com", PASSWORD));
      token = other.parlor().accounts().login(Credentials.of(tag, PASSWORD)).accessToken();

      assertRefused("user_not_found", () -> ada.people().get(stranger.id()));
      assertRefused("conversation_not_found", () -> stranger.rooms().get(room));
      assertThat(stranger.conversations().sync().epoch())
          .isNotEqualTo(ada.conversations().sync().epoch());
    }

    assertRefused("invalid_token", () -> parlor().accounts().authenticate(token));
    var message = ada.messages().send(room, "still here");
    assertThat(tap.drain()).containsExactly(Event.MessageCreated.of(message));
  }

  private List<Object> allThatBobSees() {
    var seen =
        new ArrayList<Object>(
            List.of(parlor().users().get(bob.id()), bob.conversations().sync().revs()));
    for (var view : bob.conversations().list()) {
      seen.addAll(
          List.of(
              view.conversation(),
              view.membership(),
              view.unreadCount(),
              transcript(bob, view.id())));
      bob.conversations()
          .changes(view.id(), 0)
          .members()
          .forEach(member -> seen.add(member.membership()));
    }
    return seen;
  }

  private static Set<Thread> parlorThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("parlor-"))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
