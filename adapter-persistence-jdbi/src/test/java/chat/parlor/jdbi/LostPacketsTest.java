package chat.parlor.jdbi;

import static chat.parlor.jdbi.Nodes.awaitText;
import static chat.parlor.jdbi.Nodes.listen;
import static chat.parlor.jdbi.Nodes.texts;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.Health;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.limit.Limit;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.domain.conversation.Role;
import java.util.List;

/** What a backplane loses is made up for from the database, or the subscription ends. */
class LostPacketsTest extends OnASwitchboard {
  @IdleTest
  void aLostSendIsReplayedThoughNothingFollowsIt() {
    var events = hearing(other.bob());
    board.lose(packet -> true);

    one.send("lost");

    awaitText(events, "lost");
  }

  @IdleTest
  void aJoinFromJustBeforeSubscribingIsNotTakenForOneThatWasMissed() {
    var cleo = other.parlor().as(nodes.newUser("cleo"));
    one.parlor().as(cleo.id()).rooms().join(one.room());
    var events = hearing(cleo);

    one.ada().rooms().setRole(one.room(), cleo.id(), Role.ADMIN);

    events.awaitEvent(Event.MemberUpdated.class);
    // Only a poll brings each of these, so together they outlast the doubt that the first raises.
    board.lose(packet -> true);
    for (String text : List.of("one", "two", "three")) {
      one.send(text);
      awaitText(events, text);
    }
  }

  @IdleTest
  void aLostChangeThatCannotBeReplayedEndsTheSubscriptionAndNothingSkipsIt() {
    var message = one.send("first");
    var events = hearing(other.bob());
    board.lose(packet -> true);
    one.ada().messages().edit(message.id(), "lost");

    other.send("later");

    assertThat(events.awaitEnd()).isEqualTo(EndReason.MISSED_EVENTS);
    assertThat(events.events()).isEmpty();
  }

  @IdleTest
  void anInviterHearsOnceThoughTheBusAndAPollBothTell() {
    var events = hearing(other.ada());
    var cleo = nodes.newUser("cleo");
    one.ada().invitations().invite(one.room(), cleo);
    events.awaitEvent(Event.InvitationUpdated.class);

    board.lose(packet -> true);
    one.ada().invitations().invite(one.room(), nodes.newUser("dan"));

    events.awaitEvent(
        Event.InvitationUpdated.class,
        event -> !event.invitation().invitation().inviteeId().equals(cleo));
    other.send("last");
    awaitText(events, "last");
    assertThat(events.events(Event.InvitationUpdated.class)).hasSize(2);
  }

  @IdleTest
  void nothingOvertakesARemovalThatWasLost() {
    var events = hearing(other.bob());
    board.lose(packet -> true);
    one.ada().rooms().remove(one.room(), one.bob().id());

    other.ada().conversations().typing(one.room());
    other.ada().conversations().markRead(one.room(), other.send("secret").seq());

    events.awaitEvent(Event.MemberLeft.class);
    other.ada().messages().send(Draft.of(Target.user(other.bob().id()), "direct"));
    awaitText(events, "direct");
    assertThat(texts(events)).containsExactly("direct");
    assertThat(events.events(Event.Typing.class)).isEmpty();
    assertThat(events.events(Event.Receipt.class)).isEmpty();
  }

  @IdleTest
  void anOutageLeavesANodeReadyOnItsOwnLimitsAndPresenceIsMadeUpFor() {
    var events = hearing(other.bob());
    var limits = one.parlor().rateLimits();
    assertThat(limits.count(Limit.SENDING, one.ada().id(), 1).orElseThrow().remaining()).isZero();

    board.setUp(false);
    var adas = listen(one.ada());
    one.send("meanwhile");

    awaitText(events, "meanwhile");
    awaitText(adas, "meanwhile");
    assertThat(one.parlor().health())
        .returns(Health.State.DOWN, Health::backplane)
        .returns(true, Health::isReady);
    assertThat(limits.count(Limit.SENDING, one.ada().id(), 1).orElseThrow().remaining())
        .isPositive();
    board.setUp(true);
    events.awaitEvent(Event.PresenceChanged.class, event -> event.presence().isOnline());
  }
}
