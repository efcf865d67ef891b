package chat.parlor.testkit.internal.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.event.Event;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.site.Tap;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Receipts and typing, and the size of room past which they and presence stop. */
public abstract class SignalBehaviour extends Behaviour {
  @Test
  void aReceiptReachesTheMembersAndTheReadersOwnDevices() {
    var room = roomWith(bob);
    sendMany(ada, room, 3);
    var taps = List.of(tap(ada), tap(bob));
    var outsider = tap(cy);

    bob.conversations().markDelivered(room, 2);
    bob.conversations().markRead(room, 3);

    for (var tap : taps) {
      assertThat(tap.drain(Event.Receipt.class))
          .extracting(Event.Receipt::membership)
          .extracting(
              Membership::conversationId,
              Membership::userId,
              Membership::readSeq,
              Membership::deliveredSeq)
          .containsExactly(tuple(room, bob.id(), 0L, 2L), tuple(room, bob.id(), 3L, 3L));
    }
    assertThat(outsider.drain()).isEmpty();
  }

  @Test
  void aMarkerThatDoesNotMoveTellsNobody() {
    var room = roomWith(bob);
    sendMany(ada, room, 2);
    bob.conversations().markRead(room, 2);
    var tap = tap(ada);

    bob.conversations().markRead(room, 2);
    bob.conversations().markRead(room, 1);
    bob.conversations().markDelivered(room, 2);

    assertThat(tap.drain()).isEmpty();
  }

  @Test
  void typingReachesOnlyTheOtherMembersAndIsNotStored() {
    for (var id : List.of(roomWith(bob), ada.conversations().direct(bob.id()).id())) {
      var own = tap(ada);
      var member = tap(bob);
      var outsider = tap(cy);
      long rev = rev(ada, id);

      ada.conversations().typing(id);

      assertThat(member.drain(Event.Typing.class)).containsExactly(Event.Typing.of(id, ada.id()));
      assertThat(own.drain(Event.Typing.class)).isEmpty();
      assertThat(outsider.drain()).isEmpty();
      assertThat(rev(ada, id)).isEqualTo(rev);
    }
  }

  @Test
  void signalsReachOthersOnlyWhileARoomHasAtMostAHundredMembers() {
    var room = roomWith(bob);
    Race.run(
        14,
        runner -> {
          for (int i = 0; i < 7; i++) site.newActor("extra").rooms().join(room);
          return runner;
        });
    var tap = tap(ada);
    List<Class<?>> signals =
        List.of(
            Event.PresenceChanged.class,
            Event.Typing.class,
            Event.Receipt.class,
            Event.PresenceChanged.class);

    assertThat(signalsOfAVisitByBob(room, tap)).as("with 100 members").isEqualTo(signals);
    cy.rooms().join(room);
    assertThat(signalsOfAVisitByBob(room, tap)).as("with 101 members").isEmpty();
    cy.rooms().leave(room);
    assertThat(signalsOfAVisitByBob(room, tap)).as("with 100 again").isEqualTo(signals);
  }

  private List<Class<?>> signalsOfAVisitByBob(ConversationId room, Tap watcher) {
    var message = ada.messages().send(room, "hi");
    assertThat(watcher.drain()).contains(Event.MessageCreated.of(message));
    try (var own = tap(bob)) {
      bob.conversations().typing(room);
      bob.conversations().markRead(room, message.seq());
      assertThat(own.drain(Event.Receipt.class)).hasSize(1);
      assertThat(ada.conversations().get(room).onlineCount()).isEqualTo(2);
    }
    Waits.eventually(() -> assertThat(ada.people().presence(bob.id()).isOnline()).isFalse());
    return watcher.drainTypes();
  }
}
