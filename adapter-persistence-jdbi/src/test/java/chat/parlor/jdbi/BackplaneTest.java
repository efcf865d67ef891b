package chat.parlor.jdbi;

import static chat.parlor.jdbi.Nodes.awaitText;
import static chat.parlor.jdbi.Nodes.listen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import chat.parlor.Parlor;
import chat.parlor.application.conversation.PreferenceUpdate;
import chat.parlor.application.event.Event;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.conversation.Role;
import chat.parlor.testkit.EventRecorder;
import chat.parlor.testkit.internal.Waits;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Events cross a backplane once and in order, though it delays, repeats and reorders them. */
class BackplaneTest extends OnASwitchboard {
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
  void aProfileReachesTheCompanyOfAUserWithManyConversations() {
    IntStream.range(0, 40).forEach(i -> one.ada().rooms().create("room " + i));
    var events = hearing(other.bob());

    one.ada().profile().update(ProfileUpdate.empty().withBio("busy"));

    assertThat(events.awaitEvent(Event.UserUpdated.class).user().bio()).contains("busy");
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
  void aStorageThatCannotBeSharedIsRefused() {
    var builder = Parlor.builder().storage(JdbiStorage.inMemory()).backplane(board);

    assertThatIllegalStateException()
        .isThrownBy(builder::build)
        .withMessageContaining("PostgreSQL");
  }

  /** Profiles and invitations have no place in a conversation's order. */
  private static List<Event> ordered(EventRecorder events) {
    return events.events().stream()
        .filter(
            event ->
                !(event instanceof Event.UserUpdated || event instanceof Event.InvitationUpdated))
        .toList();
  }
}
