package chat.parlor.testkit.internal.conversation;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Markers, and the counts that follow from them. */
public abstract class UnreadBehaviour extends Behaviour {
  private ConversationId room;

  @BeforeEach
  void createRoom() {
    room = roomWith(bob);
  }

  @Test
  void messagesSentBeforeJoiningAreNotUnread() {
    var before = sendMany(ada, room, 3);
    cy.rooms().join(room);
    ada.messages().send(room, "after");
    assertUnread(cy, 1);

    cy.conversations().markRead(room, 1);
    ada.messages().delete(before.get(2).id());

    assertUnread(cy, 1);
  }

  @Test
  void deletingNeverTakesTheCountBelowZero() {
    var sent = sendMany(ada, room, 3);
    assertUnread(bob, 3);
    bob.conversations().markRead(room, 2);
    assertUnread(bob, 1);

    sent.forEach(message -> ada.messages().delete(message.id()));

    assertUnread(bob, 0);
    ada.messages().send(room, "new");
    assertUnread(bob, 1);
  }

  @Test
  void sendingNeitherCountsNorMovesTheMarker() {
    sendMany(ada, room, 2);

    bob.messages().send(room, "mine");

    assertUnread(bob, 2);
    assertUnread(ada, 1);
    assertMarkers(0, 0);
  }

  @Test
  void onesOwnDeletedMessageIsNotTakenOffTwice() {
    sendMany(ada, room, 2);
    var own = sendMany(bob, room, 2);

    bob.messages().delete(own.get(0).id());
    ada.messages().delete(own.get(1).id());

    assertUnread(bob, 2);
    assertUnread(ada, 0);
  }

  @Test
  void theCountIsRightWithTheMarkerAnywhereAmongOnesOwnMessages() {
    Stream.of(bob, ada, bob, bob, ada, ada, bob)
        .forEach(sender -> sender.messages().send(room, "hi"));

    var counts =
        range(0, 7).stream()
            .map(
                seq -> {
                  bob.conversations().markRead(room, seq);
                  return unread(bob, room);
                })
            .toList();

    assertThat(counts).containsExactly(3L, 3L, 2L, 2L, 2L, 1L, 0L, 0L);
  }

  @Test
  void anEditMakesNothingUnreadAgain() {
    var message = ada.messages().send(room, "first");
    bob.conversations().markRead(room, 1);

    ada.messages().edit(message.id(), "second");

    assertUnread(bob, 0);
  }

  @Test
  void rejoiningStartsFromNothing() {
    ada.messages().send(room, "unread on leaving");
    bob.messages().send(room, "bye");
    bob.rooms().leave(room);
    sendMany(ada, room, 5);
    assertThat(bob.conversations().totalUnread().messages()).isZero();

    bob.rooms().join(room);

    assertUnread(bob, 0);
    bob.messages().send(room, "back");
    ada.messages().send(room, "welcome");
    assertUnread(bob, 1);
  }

  @Test
  void markersOnlyMoveForwardAndTakeNoRev() {
    long rev = sendMany(ada, room, 5).get(4).rev();

    Waits.result(bob.conversations().markDeliveredAsync(room, 3));
    assertMarkers(0, 3);
    assertUnread(bob, 5);
    bob.conversations().markRead(room, 2);
    assertMarkers(2, 3);
    bob.conversations().markRead(room, 4);
    bob.conversations().markRead(room, 1);
    bob.conversations().markDelivered(room, 1);
    assertMarkers(4, 4);
    assertThat(rev(bob, room)).isEqualTo(rev);
  }

  @Test
  void aMarkerCannotPassTheLastMessage() {
    ada.messages().send(room, "only");

    for (long seq : List.of(-1L, 2L)) {
      assertInvalid("seq", () -> bob.conversations().markRead(room, seq));
      assertInvalid("seq", () -> bob.conversations().markDelivered(room, seq));
      var future = bob.conversations().markDeliveredAsync(room, seq);
      assertInvalid("seq", () -> Waits.result(future));
    }
    assertMarkers(0, 0);
  }

  @Test
  void theTotalSumsConversationsOfEveryKind() {
    sendMany(ada, room, 2);
    sendMany(ada, roomWith(bob), 3);
    sendMany(ada, roomWith(), 7);
    cy.messages().send(bob.id(), "psst");

    assertThat(bob.conversations().totalUnread().messages()).isEqualTo(6);
    assertThat(cy.conversations().totalUnread().messages()).isZero();
  }

  private void assertUnread(Actor reader, long count) {
    assertThat(unread(reader, room)).isEqualTo(count);
    assertThat(reader.conversations().list())
        .extracting(ConversationView::unreadCount)
        .containsExactly(count);
    assertThat(reader.conversations().totalUnread().messages()).isEqualTo(count);
  }

  private void assertMarkers(long read, long delivered) {
    assertThat(bob.conversations().get(room).membership())
        .returns(read, Membership::readSeq)
        .returns(delivered, Membership::deliveredSeq);
  }
}
