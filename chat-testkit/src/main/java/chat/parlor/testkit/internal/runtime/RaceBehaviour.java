package chat.parlor.testkit.internal.runtime;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.event.Event;
import chat.parlor.application.event.Subscription;
import chat.parlor.application.message.Sent;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.EventRecorder;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.site.Change;
import chat.parlor.testkit.internal.site.Replica;
import chat.parlor.testkit.internal.site.Tap;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The guarantees hold when calls come at once. */
public abstract class RaceBehaviour extends Behaviour {
  @Test
  void manySendersGetOneOrderWithNoGaps() {
    var senders = Stream.generate(() -> site.newActor("sender")).limit(8).toList();
    var room = roomWith(senders.toArray(Actor[]::new));
    var taps = senders.subList(0, 3).stream().map(this::tap).toList();
    int each = Race.scaled(30);

    var acknowledged =
        Race.run(
            8,
            runner ->
                IntStream.range(0, each)
                    .mapToObj(i -> senders.get(runner).messages().send(room, "m" + i))
                    .toList());

    var history = transcript(ada, room);
    assertThat(history).extracting(Message::seq).isEqualTo(range(1, 8L * each));
    assertThat(history).extracting(Message::createdAt).isSorted().doesNotHaveDuplicates();
    assertThat(
            acknowledged.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(Message::seq))
                .toList())
        .isEqualTo(history);
    taps.forEach(
        tap ->
            assertThat(tap.drain(Event.MessageCreated.class))
                .extracting(Event.MessageCreated::message)
                .isEqualTo(history));
    senders.forEach(sender -> assertThat(unread(sender, room)).isEqualTo(7L * each));
  }

  @Test
  void aCrowdGetsEveryMessageOfABurstInOrder() {
    var room = roomWith(bob);
    var crowd = Stream.generate(EventRecorder::new).limit(300).toList();
    var subscriptions = crowd.stream().map(bob::subscribe).toList();

    var sent = sendMany(ada, room, 600);

    for (var listener : crowd) {
      assertThat(listener.awaitEvents(Event.MessageCreated.class, sent.size()))
          .extracting(Event.MessageCreated::message)
          .isEqualTo(sent);
    }
    subscriptions.forEach(Subscription::close);
  }

  @Test
  void nothingPassesARemovalInEitherDirection() {
    var tap = tap(bob);
    for (int round = 0; round < Race.scaled(5); round++) {
      var room = roomWith(cy, bob);
      var underWay = new CountDownLatch(6);
      var removed = new AtomicBoolean();
      List<Runnable> parts =
          List.of(
              () -> pour(cy, room, underWay, removed),
              () -> assertRefused("not_member", () -> pour(bob, room, underWay, removed)),
              () -> {
                Waits.pass(underWay);
                ada.rooms().remove(room, bob.id());
                removed.set(true);
              });

      Race.run(
          parts.size(),
          runner -> {
            parts.get(runner).run();
            return runner;
          });

      var members = ada.conversations().changes(room, 3, 1_000).members();
      long left = members.get(0).membership().rev();
      var heard = tap.drainChanges();
      assertThat(heard).extracting(Change::rev).isEqualTo(range(3, left));
      assertThat(heard).endsWith(new Change(room, left, "left"));
      assertThat(transcript(ada, room))
          .filteredOn(message -> message.rev() > left)
          .extracting(Message::senderId)
          .containsOnly(cy.id());
    }
  }

  @Test
  void oneClientIdSentManyTimesAtOnceMakesOneMessageAndOneEvent() {
    var room = roomWith(bob);
    var tap = tap(bob);
    for (int round = 0; round < Race.scaled(10); round++) {
      var keyed = draft(room, "once").withClientId("key" + round);

      var outcomes = Race.run(6, runner -> ada.messages().send(keyed));

      var message = outcomes.get(0).message();
      assertThat(message.seq()).isEqualTo(round + 1);
      assertThat(outcomes).extracting(Sent::message).containsOnly(message);
      assertThat(outcomes).extracting(Sent::isRetry).containsOnlyOnce(false);
      assertThat(tap.drain()).containsExactly(Event.MessageCreated.of(message));
    }
  }

  @Test
  void bothSidesOpeningADirectConversationAtOnceGetTheSameOne() {
    for (int round = 0; round < Race.scaled(10); round++) {
      var pair = List.of(ada, site.newActor("dee"));

      var ids =
          Race.run(
              4,
              runner -> {
                var self = pair.get(runner % 2);
                var other = pair.get(1 - runner % 2).id();
                return runner < 2
                    ? self.conversations().direct(other).id()
                    : self.messages().send(other, "hi").conversationId();
              });

      assertThat(pair.get(1).conversations().sync().revs()).containsOnlyKeys(ids.get(0));
      assertThat(ids).containsOnly(ids.get(0));
      assertThat(transcript(ada, ids.get(0))).extracting(Message::seq).containsExactly(1L, 2L);
    }
  }

  @Test
  void joiningManyTimesAtOnceJoinsOnce() {
    var room = roomWith();

    Race.run(
        6,
        runner -> {
          bob.rooms().join(room);
          return runner;
        });

    assertThat(ada.rooms().get(room).conversation())
        .returns(2, Conversation::memberCount)
        .returns(2L, Conversation::rev);
  }

  @Test
  void aClientThatConnectsAmidWritesEndsWithWhatAFreshFetchGives() {
    for (int round = 0; round < Race.scaled(3); round++) {
      var room = roomWith(bob);
      var underWay = new CountDownLatch(3);
      var replica = new Replica(room);
      var taps = new CopyOnWriteArrayList<Tap>();

      Race.run(
          2,
          runner -> {
            if (runner == 0) {
              churn(room, underWay);
            } else {
              Waits.pass(underWay);
              taps.add(tap(bob));
              replica.catchUp(bob, 3);
            }
            return runner;
          });

      taps.get(0).drain().forEach(replica::apply);
      replica.assertEqualsAFreshFetchBy(bob);
    }
  }

  @Test
  void aViewReadAmidWritesIsOfOneMoment() {
    var room = roomWith(bob);
    var done = new AtomicBoolean();

    Race.run(
        2,
        runner -> {
          if (runner == 0) {
            try {
              for (int i = 0; i < Race.scaled(50); i++) sendMany(bob, room, 2);
            } finally {
              done.set(true);
            }
          }
          do {
            var view = bob.conversations().get(room);
            assertThat(view.unreadCount()).as("unread among Bob's own messages").isZero();
            assertThat(view.lastMessage().map(Message::seq).orElse(0L))
                .isEqualTo(view.conversation().lastSeq());
          } while (!done.get());
          return runner;
        });
  }

  /** Sends until a send has begun after {@code stop} was set. */
  private static void pour(
      Actor sender, ConversationId room, CountDownLatch sent, AtomicBoolean stop) {
    boolean last = false;
    while (!last && !Thread.currentThread().isInterrupted()) {
      last = stop.get();
      sender.messages().send(room, "hi");
      sent.countDown();
    }
  }

  private void churn(ConversationId room, CountDownLatch steps) {
    var sent = sendMany(ada, room, 20);
    for (int i = 0; i < 10; i++) {
      ada.messages().edit(sent.get(i).id(), "edited");
      ada.messages().delete(sent.get(19 - i).id());
      ada.messages().send(room, "more");
      if (i % 2 == 0) {
        cy.rooms().join(room);
      } else {
        cy.rooms().leave(room);
      }
      steps.countDown();
    }
  }
}
