package chat.parlor.testkit.internal.room;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.Unread;
import chat.parlor.application.event.Event;
import chat.parlor.application.message.Forward;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.Room;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A deleted room is gone at once, however much was in it. */
public abstract class RoomDeletionBehaviour extends Behaviour {
  private ConversationId room;

  @BeforeEach
  void createRoom() {
    room = ada.rooms().create(NewRoom.named(tag).withMembers(List.of(bob.id()))).id();
  }

  @Test
  void aLargeRoomIsGoneByEveryCallAtOnceAndAfterARestart() {
    var neighbour = roomWith(bob);
    for (int i = 0; i < 3; i++) sendMany(ada, room, 1_000);
    var last = ada.messages().send(room, "@" + usernameOf(bob)).id();
    var invitation = ada.invitations().invite(room, cy.id()).id();
    var link = ada.inviteLinks().create(room).token();

    ada.rooms().delete(room);

    for (int round = 1; round <= 2; round++) {
      // With the writer held, the rows are still there to be found by a careless read.
      site.gate()
          .holding(
              () -> bob.messages().sendAsync(draft(neighbour, "life goes on")),
              () -> {
                assertInNoList(neighbour);
                assertRefused("message_not_found", () -> bob.messages().get(last));
                return true;
              });
      assertMessageGone(last, neighbour);
      assertRoomGone();
      assertRefused("invitation_not_found", () -> cy.invitations().accept(invitation));
      assertRefused("link_not_found", () -> cy.inviteLinks().join(link));
      assertThat(transcript(ada, neighbour)).hasSize(round);
      if (round == 1) restart();
    }
  }

  @Test
  void theDeletionIsTheLastThatMembersHearAndInviteesAreToldToo() {
    ada.invitations().invite(room, cy.id());
    long rev = rev(ada, room);
    var members = List.of(passiveTap(ada), passiveTap(bob));
    var invitee = passiveTap(cy);

    ada.rooms().delete(room);
    tap(ada);

    for (var tap : members) {
      assertThat(tap.drain())
          .filteredOn(event -> !(event instanceof Event.InvitationUpdated))
          .singleElement()
          .isInstanceOfSatisfying(
              Event.ConversationDeleted.class,
              deleted ->
                  assertThat(deleted.conversation())
                      .returns(room, Conversation::id)
                      .returns(rev + 1, Conversation::rev));
    }
    assertThat(invitee.drain(Event.InvitationUpdated.class))
        .extracting(event -> event.invitation().invitation().status())
        .containsExactly(InvitationStatus.REVOKED);
  }

  @Test
  void sendsThatRaceWithTheDeletionAreToldBeforeItOrRefused() {
    var tap = passiveTap(bob);

    var accepted =
        Race.run(
            5,
            runner -> {
              if (runner > 0) return sendUntilRefused();
              tap.recorder().awaitEvents(Event.MessageCreated.class, 8);
              ada.rooms().delete(room);
              return 0;
            });

    var types = tap.drainTypes();
    assertThat(types).endsWith(Event.ConversationDeleted.class);
    assertThat(types.subList(0, types.size() - 1))
        .containsOnly(Event.MessageCreated.class)
        .hasSize(accepted.stream().mapToInt(Integer::intValue).sum());
  }

  @Test
  void whatWasForwardedOutOfItStays() {
    var notes = bob.conversations().saved().id();
    var source = ada.messages().send(room, "worth keeping");
    var copy = bob.messages().forward(Forward.of(source.id(), List.of(notes))).get(0).message();

    ada.rooms().delete(room);

    assertThat(transcript(bob, notes)).containsExactly(copy);
  }

  private int sendUntilRefused() {
    for (int sent = 0; sent < 10_000; sent++) {
      String outcome = outcomeOf(() -> bob.messages().send(room, "hi"));
      if (outcome.equals("conversation_not_found")) return sent;
      assertThat(outcome).isEqualTo(ACCEPTED);
    }
    throw new AssertionError("The room still takes messages.");
  }

  private void assertRoomGone() {
    List<ThrowingCallable> calls =
        List.of(
            () -> ada.rooms().get(room),
            () -> ada.rooms().delete(room),
            () -> ada.rooms().update(room, RoomUpdate.empty().withName("back")),
            () -> ada.rooms().members(room, PageRequest.first()),
            () -> ada.rooms().add(room, cy.id()),
            () -> ada.rooms().ban(room, cy.id()),
            () -> ada.rooms().bans(room, PageRequest.first()),
            () -> ada.invitations().invite(room, cy.id()),
            () -> ada.inviteLinks().list(room, PageRequest.first()),
            () -> cy.rooms().join(room),
            () -> bob.rooms().leave(room),
            () -> bob.conversations().get(room),
            () -> bob.conversations().changes(room, 0),
            () -> bob.conversations().markRead(room, 1),
            () -> bob.conversations().typing(room),
            () -> bob.conversations().clear(room),
            () -> bob.messages().history(room),
            () -> bob.messages().pins(room, PageRequest.first()),
            () -> ada.messages().send(room, "anyone?"));
    calls.forEach(call -> assertRefused("conversation_not_found", call));
  }

  private void assertMessageGone(MessageId id, ConversationId neighbour) {
    List<ThrowingCallable> calls =
        List.of(
            () -> ada.messages().get(id),
            () -> ada.messages().edit(id, "back"),
            () -> ada.messages().delete(id),
            () -> ada.messages().react(id, "👍"),
            () -> ada.messages().hide(id),
            () -> ada.messages().thread(id, PageRequest.first()),
            () -> ada.messages().forward(Forward.of(id, List.of(neighbour))));
    calls.forEach(call -> assertRefused("message_not_found", call));
  }

  private void assertInNoList(ConversationId neighbour) {
    var all = PageRequest.all();
    assertThat(bob.conversations().sync().revs()).containsOnlyKeys(neighbour);
    assertThat(bob.conversations().list())
        .extracting(ConversationView::id)
        .containsExactly(neighbour);
    assertThat(bob.rooms().list(all).items()).extracting(Room::id).containsExactly(neighbour);
    assertThat(bob.rooms().discover(tag, all).items()).isEmpty();
    assertThat(bob.conversations().totalUnread())
        .returns(0L, Unread::messages)
        .returns(0L, Unread::mentions);
    assertThat(bob.notifications().list(all).items()).isEmpty();
    assertThat(cy.notifications().list(all).items()).isEmpty();
    assertThat(cy.invitations().received(all).items()).isEmpty();
  }
}
