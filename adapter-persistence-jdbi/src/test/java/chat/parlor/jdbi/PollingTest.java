package chat.parlor.jdbi;

import static chat.parlor.jdbi.Nodes.awaitText;
import static chat.parlor.jdbi.Nodes.listen;
import static chat.parlor.jdbi.Nodes.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.testkit.internal.Waits;
import java.sql.SQLException;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Two Parlors that share PostgreSQL and nothing else: each event comes, or its subscription ends.
 */
class PollingTest {
  private final Nodes nodes = new Nodes(builder -> builder);
  private final Chat one = nodes.one;
  private final Chat other = nodes.other;

  @AfterEach
  void stop() {
    nodes.close();
  }

  @Test
  void sendsOnBothNodesAreHeardOnBothInOneOrder() {
    var here = listen(one.bob());
    var there = listen(other.bob());

    Chat.numbered(1, 700).stream()
        .flatMap(text -> Stream.of(one.sendAsync("one " + text), other.sendAsync("other " + text)))
        .toList()
        .forEach(CompletableFuture::join);

    here.awaitEvents(Event.MessageCreated.class, 1_400);
    there.awaitEvents(Event.MessageCreated.class, 1_400);
    assertThat(texts(here)).isEqualTo(one.transcript()).isEqualTo(texts(there));
  }

  @Test
  void deletionsAndChangesOfMembershipAreReplayedAsTheyWereTold() {
    var old = one.send("old");
    var joiner = one.parlor().as(nodes.newUser("cleo"));
    var admin = one.ada().rooms().add(one.room(), nodes.newUser("dan")).user().id();
    var leaver = one.ada().rooms().add(one.room(), nodes.newUser("eve")).user().id();
    var here = listen(one.bob());
    var there = listen(other.bob());

    one.ada().messages().delete(old.id());
    joiner.rooms().join(one.room());
    one.ada().rooms().setRole(one.room(), admin, Role.ADMIN);
    one.ada().rooms().remove(one.room(), leaver);
    one.send("last");

    awaitText(here, "last");
    awaitText(there, "last");
    assertThat(there.events()).hasSize(5).isEqualTo(here.events());
  }

  @Test
  void aChannelsPlainMembersStayUnknownToEachOtherInAReplay() {
    one.ada().rooms().update(one.room(), RoomUpdate.empty().withKind(ConversationKind.CHANNEL));
    var events = listen(other.bob());

    one.ada().rooms().add(one.room(), nodes.newUser("cleo"));
    one.send("last");

    awaitText(events, "last");
    assertThat(events.events()).hasSize(1);
  }

  @Test
  void aConversationThatBeginsOnTheOtherNodeIsHeardFromItsStart() {
    var events = listen(other.bob());

    one.ada().messages().send(Draft.of(Target.user(one.bob().id()), "hello"));

    awaitText(events, "hello");
    assertThat(events.events().get(0))
        .isInstanceOfSatisfying(
            Event.MemberJoined.class,
            joined -> assertThat(joined.member().user().id()).isEqualTo(one.bob().id()));
  }

  @Test
  void anInvitationIsHeardOnceInEachState() {
    var events = listen(other.bob());
    var invitation =
        one.ada().invitations().invite(one.ada().rooms().create("second").id(), one.bob().id());
    events.awaitEvent(Event.InvitationUpdated.class);

    one.bob().invitations().decline(invitation.invitation().id());

    assertThat(events.awaitEvents(Event.InvitationUpdated.class, 2))
        .extracting(event -> event.invitation().invitation().status())
        .containsExactly(InvitationStatus.PENDING, InvitationStatus.DECLINED);
  }

  @Test
  void aChangeThatLeavesNoTraceOfItsKindEndsTheSubscription() {
    var message = one.send("first");
    var events = listen(other.bob());

    one.ada().messages().react(message.id(), "👍");

    assertThat(events.awaitEnd()).isEqualTo(EndReason.MISSED_EVENTS);
  }

  @Test
  void anInviterHearsOfAnAnswerOnTheOtherNode() {
    var room = other.ada().rooms().create("second").id();
    var invitation = other.ada().invitations().invite(room, one.bob().id()).invitation();
    var events = listen(other.ada());

    one.bob().invitations().decline(invitation.id());

    assertThat(events.awaitEvent(Event.InvitationUpdated.class).invitation().invitation().status())
        .isEqualTo(InvitationStatus.DECLINED);
  }

  @Test
  void anInvitationThatGoesWithItsRoomEndsTheSubscription() {
    var room = other.ada().rooms().create("second").id();
    other.ada().invitations().invite(room, one.bob().id());
    var events = listen(other.bob());

    one.ada().rooms().delete(room);

    assertThat(events.awaitEnd()).isEqualTo(EndReason.MISSED_EVENTS);
  }

  @Test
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

  @Test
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

  @Test
  void aRoomThatIsDeletedEndsTheSubscription() {
    var events = listen(other.bob());

    one.ada().rooms().delete(one.room());

    assertThat(events.awaitEnd()).isEqualTo(EndReason.MISSED_EVENTS);
  }

  @Test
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

  @Test
  void aBanOnOneNodeEndsSubscriptionsAndStopsWritesOnTheOther() {
    var events = listen(other.bob());

    one.parlor().administration().ban(one.bob().id(), "spam", null);

    assertThat(events.awaitEnd()).isEqualTo(EndReason.LOGIN_ENDED);
    assertThatExceptionOfType(Refusal.class)
        .isThrownBy(() -> other.bob().messages().send(one.room(), "still here"))
        .returns("account_banned", Refusal::code);
  }

  @Test
  void whatAShortLivedProcessWroteIsHeard() {
    try (var pool = TestPostgres.newPool();
        var lone = Chat.on(JdbiStorage.of(pool))) {
      var events = listen(lone.bob());

      try (var script = Chat.on(JdbiStorage.of(pool))) {
        script.send("from a script");
      }

      awaitText(events, "from a script");
    }
  }

  @Test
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

  @Test
  void twoNodesEraseADeletedUserWithoutDoingAnyOfItTwice() {
    Chat.numbered(1, 300).stream().map(one::sendAsync).toList().forEach(CompletableFuture::join);
    long rev = one.bob().conversations().get(one.room()).conversation().rev();

    var deletion =
        CompletableFuture.runAsync(() -> one.parlor().administration().deleteUser(one.ada().id()));
    other.parlor().administration().deleteUser(nodes.newUser("cleo"));
    deletion.join();

    Waits.until(() -> Sql.rows(nodes.pool, "SELECT * FROM parlor_erasures").isEmpty());
    // The room is handed on in two changes, Ada leaves in one, and each message takes one.
    assertThat(one.bob().conversations().get(one.room()).conversation().rev()).isEqualTo(rev + 303);
  }

  @Test
  void oldSignaturesAndNotesAreDropped() {
    other.close();
    one.close();
    Sql.run(nodes.pool, "UPDATE parlor_nodes SET signed_at = now() - INTERVAL '11 minutes'");
    Sql.run(nodes.pool, "UPDATE parlor_notices SET noted_at = now() - INTERVAL '11 minutes'");
    assertThat(Sql.rows(nodes.pool, "SELECT * FROM parlor_notices")).isNotEmpty();

    Chat.on(JdbiStorage.of(nodes.pool)).close();

    assertThat(Sql.rows(nodes.pool, "SELECT * FROM parlor_notices")).isEmpty();
    assertThat(Sql.rows(nodes.pool, "SELECT * FROM parlor_nodes")).hasSize(1);
  }
}
