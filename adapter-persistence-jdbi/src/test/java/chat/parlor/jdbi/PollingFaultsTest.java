package chat.parlor.jdbi;

import static chat.parlor.jdbi.Nodes.awaitText;
import static chat.parlor.jdbi.Nodes.listen;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.event.EndReason;
import chat.parlor.domain.conversation.Role;
import chat.parlor.testkit.internal.Waits;
import java.sql.SQLException;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;

/** Polling on a node whose connections are held up or cut. */
class PollingFaultsTest extends OnTwoNodes {
  @IdleTest
  void aRoleThatChangesWhileASubscriptionReadsItsSeatsCostsItNothing() {
    var isArmed = new AtomicBoolean();
    var statements = new AtomicInteger();
    var meddled =
        Spy.on(
            nodes.pool,
            (method, real) -> {
              // It reads the user, their conversations, and then their memberships.
              if (isArmed.get()
                  && Thread.currentThread().getName().equals("parlor-writer")
                  && method.equals("prepareStatement")
                  && statements.incrementAndGet() == 3) {
                one.ada().rooms().setRole(one.room(), one.bob().id(), Role.ADMIN);
              }
            });
    try (var third = Chat.on(JdbiStorage.of(meddled))) {
      isArmed.set(true);
      var events = listen(third.bob());

      one.send("after");

      awaitText(events, "after");
      assertThat(one.bob().conversations().get(one.room()).membership().role())
          .isEqualTo(Role.ADMIN);
    }
  }

  @IdleTest
  void pollingDoesNotWaitBehindTheReadsOfUsers() {
    var gate = new ReentrantLock();
    var clogged =
        Spy.on(
            nodes.pool,
            (method, real) -> {
              if (Thread.currentThread().getName().equals("parlor-database")) {
                gate.lock();
                gate.unlock();
              }
            });
    try (var third = Chat.on(JdbiStorage.of(clogged))) {
      var events = listen(third.bob());
      gate.lock();
      try {
        one.send("through");
        awaitText(events, "through");
      } finally {
        gate.unlock();
      }
    }
  }

  @IdleTest
  void aStayThatBeginsAndEndsBetweenTwoPollsEndsTheSubscription() {
    var room = one.ada().rooms().create("brief").id();
    var gate = new ReentrantLock();
    var paused =
        Spy.on(
            nodes.pool,
            (method, real) -> {
              gate.lock();
              gate.unlock();
            });
    try (var third = Chat.on(JdbiStorage.of(paused))) {
      var events = listen(third.bob());
      gate.lock();
      try {
        Waits.until(gate::hasQueuedThreads);
        one.bob().rooms().join(room);
        one.bob().rooms().leave(room);
      } finally {
        gate.unlock();
      }

      assertThat(events.awaitEnd()).isEqualTo(EndReason.MISSED_EVENTS);
    }
  }

  @IdleTest
  void aNodeThatCannotPollEndsItsSubscriptionsAndRecovers() {
    var isCutOff = new AtomicBoolean();
    var flaky =
        Spy.on(
            nodes.pool,
            (method, real) -> {
              if (isCutOff.get() && !method.equals("close")) {
                throw new SQLException("Cut off.", "08006");
              }
            });
    try (var third = Chat.on(JdbiStorage.of(flaky))) {
      var events = listen(third.bob());

      isCutOff.set(true);
      assertThat(events.awaitEnd()).isEqualTo(EndReason.MISSED_EVENTS);

      isCutOff.set(false);
      Waits.until(() -> third.parlor().health().isReady());
      Waits.eventually(
          () -> {
            var again = listen(third.bob());
            String text = UUID.randomUUID().toString();
            one.send(text);
            awaitText(again, text);
          });
    }
  }
}
