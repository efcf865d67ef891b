package chat.parlor.jdbi;

import static chat.parlor.jdbi.Nodes.awaitText;
import static chat.parlor.jdbi.Nodes.listen;
import static chat.parlor.jdbi.Nodes.texts;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.room.InvitationStatus;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** With no backplane, each event comes by polling, or its subscription ends. */
class PollingTest extends OnTwoNodes {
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

  @IdleTest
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

  @IdleTest
  void aChannelsPlainMembersStayUnknownToEachOtherInAReplay() {
    one.ada().rooms().update(one.room(), RoomUpdate.empty().withKind(ConversationKind.CHANNEL));
    var events = listen(other.bob());

    one.ada().rooms().add(one.room(), nodes.newUser("cleo"));
    one.send("last");

    awaitText(events, "last");
    assertThat(events.events()).hasSize(1);
  }

  @IdleTest
  void aConversationThatBeginsOnTheOtherNodeIsHeardFromItsStart() {
    var events = listen(other.bob());

    one.ada().messages().send(Draft.of(Target.user(one.bob().id()), "hello"));

    awaitText(events, "hello");
    assertThat(events.events().get(0))
        .isInstanceOfSatisfying(
            Event.MemberJoined.class,
            joined -> assertThat(joined.member().user().id()).isEqualTo(one.bob().id()));
  }

  @IdleTest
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

  @IdleTest
  void aChangeThatLeavesNoTraceOfItsKindEndsTheSubscription() {
    var message = one.send("first");
    var events = listen(other.bob());

    one.ada().messages().react(message.id(), "👍");

    assertThat(events.awaitEnd()).isEqualTo(EndReason.MISSED_EVENTS);
  }

  @IdleTest
  void anInviterHearsOfAnAnswerOnTheOtherNode() {
    var room = other.ada().rooms().create("second").id();
    var invitation = other.ada().invitations().invite(room, one.bob().id()).invitation();
    var events = listen(other.ada());

    one.bob().invitations().decline(invitation.id());

    assertThat(events.awaitEvent(Event.InvitationUpdated.class).invitation().invitation().status())
        .isEqualTo(InvitationStatus.DECLINED);
  }

  @IdleTest
  void anInvitationThatGoesWithItsRoomEndsTheSubscription() {
    var room = other.ada().rooms().create("second").id();
    other.ada().invitations().invite(room, one.bob().id());
    var events = listen(other.bob());

    one.ada().rooms().delete(room);

    assertThat(events.awaitEnd()).isEqualTo(EndReason.MISSED_EVENTS);
  }

  @IdleTest
  void aRoomThatIsDeletedEndsTheSubscription() {
    var events = listen(other.bob());

    one.ada().rooms().delete(one.room());

    assertThat(events.awaitEnd()).isEqualTo(EndReason.MISSED_EVENTS);
  }

  @IdleTest
  void aBanOnOneNodeEndsSubscriptionsAndStopsWritesOnTheOther() {
    var events = listen(other.bob());

    one.parlor().administration().ban(one.bob().id(), "spam", null);

    assertThat(events.awaitEnd()).isEqualTo(EndReason.LOGIN_ENDED);
    assertRefused("account_banned", () -> other.bob().messages().send(one.room(), "still here"));
  }

  @IdleTest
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
}
