package chat.parlor.jdbi;

import static chat.parlor.jdbi.Nodes.awaitText;
import static chat.parlor.jdbi.Nodes.listen;
import static chat.parlor.jdbi.Nodes.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.Health;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.PreferenceUpdate;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.LimitOptions;
import chat.parlor.application.limit.Rate;
import chat.parlor.application.limit.RateLimiter;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.user.Circle;
import chat.parlor.testkit.EventRecorder;
import chat.parlor.testkit.internal.Waits;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a backplane adds to two Parlors on one PostgreSQL, and what happens when it misbehaves. */
class BackplaneTest {
  private final Switchboard board = new Switchboard();
  private final Nodes nodes =
      new Nodes(
          builder ->
              builder.backplane(board).rateLimits(LimitOptions.of(BackplaneTest::neverEmpty)));
  private final Chat one = nodes.one;
  private final Chat other = nodes.other;

  @AfterEach
  void stop() {
    nodes.close();
  }

  @Test
  void aSubscriberOnAnotherNodeHearsWhatOneOnThisNodeDoes() {
    var here = listen(one.bob());
    var there = hearing(other.bob());
    var room = one.room();
    var ada = one.ada();
    var bob = one.bob();
    var cleo = one.parlor().as(nodes.newUser("cleo"));

    var first = ada.messages().send(room, "Café 会议 😀 @bob");
    var reply =
        bob.messages()
            .send(Draft.of(Target.room(room), "yes").withReplyTo(first.id()).withClientId("c"))
            .message();
    ada.messages().edit(first.id(), "edited");
    bob.messages().react(first.id(), "👍");
    ada.messages().pin(room, first.id());
    bob.messages().forward(Forward.of(reply.id(), List.of(room)));
    bob.messages().hide(first.id());
    ada.messages().edit(first.id(), "not for Bob");
    bob.messages().delete(reply.id());
    ada.conversations().markRead(room, reply.seq());
    ada.conversations().typing(room);
    bob.conversations().setPreferences(room, PreferenceUpdate.empty().withMuted(true));
    ada.rooms().update(room, RoomUpdate.empty().withName("renamed").withMaxMembers(9));
    cleo.rooms().join(room);
    ada.rooms().setRole(room, cleo.id(), Role.ADMIN);
    cleo.rooms().leave(room);
    ada.profile().update(ProfileUpdate.empty().withBio("new"));
    ada.invitations().invite(ada.rooms().create("second").id(), bob.id());
    ada.rooms().delete(room);

    here.awaitEvent(Event.ConversationDeleted.class);
    there.awaitEvent(Event.ConversationDeleted.class);
    there.awaitEvent(Event.InvitationUpdated.class);
    there.awaitEvent(Event.UserUpdated.class);
    assertThat(here.events().stream().map(Object::getClass).distinct())
        .hasSize(Event.class.getClasses().length - 1);
    assertThat(ordered(there)).isEqualTo(ordered(here));
    assertThat(there.events()).containsExactlyInAnyOrderElementsOf(here.events());
  }

  @Test
  void packetsThatComeBackwardsAndTwiceAreToldOnceAndInOrder() {
    var message = one.send("first");
    var events = hearing(other.bob());
    board.hold();
    for (int i = 1; i <= 3; i++) {
      int sent = i;
      one.ada().messages().edit(message.id(), "edit " + i);
      Waits.until(() -> board.heldCount() >= sent);
    }

    board.releaseBackwards();

    one.send("last");
    awaitText(events, "last");
    assertThat(events.events(Event.MessageEdited.class))
        .extracting(event -> event.message().content())
        .containsExactly("edit 1", "edit 2", "edit 3");
  }

  @Test
  void aLostSendIsReplayedThoughNothingFollowsIt() {
    var events = hearing(other.bob());
    board.lose(packet -> true);

    one.send("lost");

    awaitText(events, "lost");
  }

  @Test
  void anEditThatIsLostOnceIsSentAgainByTheNodeThatMadeIt() {
    var message = one.send("first");
    var events = hearing(other.bob());
    one.send("second");
    awaitText(events, "second");
    var isFirst = new AtomicBoolean(true);
    board.lose(
        packet ->
            new String(packet, StandardCharsets.ISO_8859_1).contains("lost")
                && isFirst.getAndSet(false));

    one.ada().messages().edit(message.id(), "lost");

    assertThat(events.awaitEvent(Event.MessageEdited.class).message().content()).isEqualTo("lost");
    assertThat(isFirst).isFalse();
  }

  @Test
  void anEditOnThisNodeThatOvertakesAJoinOnAnotherIsNotMissed() {
    var room = one.ada().rooms().create("second").id();
    var message = one.ada().messages().send(room, "first");
    var events = hearing(other.bob());
    board.hold();
    one.bob().rooms().join(room);
    other.ada().messages().edit(message.id(), "edited");

    board.releaseBackwards();

    events.awaitEvent(Event.MessageEdited.class);
    assertThat(events.events().get(0)).isInstanceOf(Event.MemberJoined.class);
  }

  @Test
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

  @Test
  void aLostChangeThatCannotBeReplayedEndsTheSubscriptionAndNothingSkipsIt() {
    var message = one.send("first");
    var events = hearing(other.bob());
    board.lose(packet -> true);
    one.ada().messages().edit(message.id(), "lost");

    other.send("later");

    assertThat(events.awaitEnd()).isEqualTo(EndReason.MISSED_EVENTS);
    assertThat(events.events()).isEmpty();
  }

  @Test
  void aViewThatIsRestoredOnJoiningIsHeardThoughTheNodeWasNotYetListening() {
    one.bob().conversations().remove(one.room());
    one.bob().rooms().leave(one.room());
    var events = listen(other.bob());
    Waits.until(() -> board.channelsOf(1).contains(one.bob().id().toString()));

    one.ada().rooms().add(one.room(), one.bob().id());
    one.send("welcome back");

    awaitText(events, "welcome back");
    assertThat(events.events(Event.ViewUpdated.class)).hasSize(1);
  }

  @Test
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

  @Test
  void aProfileReachesTheCompanyOfAUserWithManyConversations() {
    IntStream.range(0, 40).forEach(i -> one.ada().rooms().create("room " + i));
    var events = hearing(other.bob());

    one.ada().profile().update(ProfileUpdate.empty().withBio("busy"));

    assertThat(events.awaitEvent(Event.UserUpdated.class).user().bio()).contains("busy");
  }

  @Test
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

  @Test
  void aNewRoomIsHeardFromTheJoinOnThoughTheNodeWasNotListeningForIt() {
    var events = hearing(other.bob());
    var members = List.of(one.bob().id(), nodes.newUser("cleo"), nodes.newUser("dan"));

    var room = one.ada().rooms().create(NewRoom.named("new").withMembers(members));
    one.ada().messages().send(room.id(), "welcome");

    awaitText(events, "welcome");
    assertThat(events.events(Event.MemberJoined.class))
        .extracting(event -> event.member().user().id())
        .isEqualTo(members);
  }

  @Test
  void aNodeListensOnlyForItsOwnSubscribers() {
    String everyNode = new UUID(0, 0).toString();
    one.ada().rooms().create("without Bob");
    listen(one.ada());
    var subscription = other.bob().subscribe(new EventRecorder());

    Waits.eventually(
        () ->
            assertThat(board.channelsOf(1))
                .containsExactlyInAnyOrder(
                    everyNode, one.bob().id().toString(), one.room().toString()));
    subscription.close();
    Waits.eventually(() -> assertThat(board.channelsOf(1)).containsExactly(everyNode));
  }

  @Test
  void aPacketThatCannotBeReadDoesNoHarm() {
    var events = hearing(other.bob());

    board.deliver(1, new byte[0]);
    board.deliver(1, new byte[200]);

    one.send("after");
    awaitText(events, "after");
  }

  @Test
  void aUserIsOnlineUntilTheirLastNodeLetsGo() {
    var events = hearing(other.bob());
    var ada = one.ada().id();
    var first = one.ada().subscribe(new EventRecorder());
    events.awaitEvent(Event.PresenceChanged.class);
    assertThat(other.bob().people().presence(ada).isOnline()).isTrue();
    assertThat(other.bob().people().searchOnline("ada", PageRequest.first()).items()).hasSize(1);
    assertThat(other.bob().conversations().get(one.room()).onlineCount()).isEqualTo(2);
    assertThat(other.parlor().administration().statistics().usersOnline()).isEqualTo(2);

    var second = other.ada().subscribe(new EventRecorder());
    assertThat(other.bob().conversations().get(one.room()).onlineCount()).isEqualTo(2);
    second.close();
    assertThat(other.bob().people().presence(ada).isOnline()).isTrue();
    first.close();

    var left =
        events.awaitEvent(Event.PresenceChanged.class, event -> !event.presence().isOnline());
    assertThat(left.presence().lastSeen()).isPresent();
    assertThat(other.bob().people().presence(ada)).isEqualTo(left.presence());
  }

  @Test
  void presenceThatIsHiddenOnOneNodeIsHiddenOnTheOther() {
    var events = hearing(other.bob());
    listen(one.ada());
    events.awaitEvent(Event.PresenceChanged.class);

    one.ada().profile().update(ProfileUpdate.empty().withLastSeenShownTo(Circle.NOBODY));

    var hidden =
        events.awaitEvent(Event.PresenceChanged.class, event -> !event.presence().isOnline());
    assertThat(hidden.presence().lastSeen()).isEmpty();
    assertThat(other.bob().people().presence(one.ada().id())).isEqualTo(hidden.presence());
    assertThat(other.bob().people().searchOnline("ada", PageRequest.first()).items()).isEmpty();
    assertThat(other.bob().conversations().get(one.room()).onlineCount()).isEqualTo(1);
  }

  @Test
  void aJoinerWhoIsOnlineOnAnotherNodeIsShownSo() {
    var events = hearing(other.bob());
    var cleo = one.parlor().as(nodes.newUser("cleo"));
    listen(cleo);
    Waits.until(() -> other.bob().people().presence(cleo.id()).isOnline());

    assertThat(other.ada().rooms().add(one.room(), cleo.id()).presence().isOnline()).isTrue();

    events.awaitEvent(
        Event.PresenceChanged.class,
        event -> event.userId().equals(cleo.id()) && event.presence().isOnline());
  }

  @Test
  void theUsersOfANodeThatStopsGoOffline() {
    var events = hearing(other.bob());
    listen(one.ada());
    events.awaitEvent(Event.PresenceChanged.class);

    one.close();

    events.awaitEvent(Event.PresenceChanged.class, event -> !event.presence().isOnline());
  }

  @Test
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

  @Test
  void aStorageThatCannotBeSharedIsRefused() {
    var builder = Parlor.builder().storage(JdbiStorage.inMemory()).backplane(board);

    assertThatIllegalStateException()
        .isThrownBy(builder::build)
        .withMessageContaining("PostgreSQL");
  }

  /** Subscribes on the other node, and waits until the bus carries the room there. */
  private EventRecorder hearing(Actor actor) {
    var events = listen(actor);
    Waits.until(() -> board.channelsOf(1).contains(one.room().toString()));
    return events;
  }

  /** Profiles and invitations have no place in a conversation's order. */
  private static List<Event> ordered(EventRecorder events) {
    return events.events().stream()
        .filter(
            event ->
                !(event instanceof Event.UserUpdated || event instanceof Event.InvitationUpdated))
        .toList();
  }

  private static RateLimiter.Level neverEmpty(Limit limit, String client, Rate rate, int cost) {
    return new RateLimiter.Level(rate.count(), Duration.ZERO, Duration.ZERO);
  }
}
