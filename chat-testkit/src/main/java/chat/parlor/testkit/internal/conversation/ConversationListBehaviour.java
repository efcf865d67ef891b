package chat.parlor.testkit.internal.conversation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A user's list of conversations: its order, filters and pages. */
public abstract class ConversationListBehaviour extends Behaviour {
  private final ConversationQuery all = ConversationQuery.all();

  @Test
  void theLatestMessageComesFirstWhateverTheKind() {
    var one = roomWith(bob);
    var other = roomWith(bob);
    var direct = ada.conversations().direct(bob.id()).id();

    activate(other, direct, one);
    assertListed(all, one, direct, other);
    activate(other);
    assertListed(all, other, one, direct);
    assertThat(bob.conversations().list())
        .extracting(ConversationView::id)
        .containsExactly(other, one, direct);
  }

  @Test
  void editsJoinsAndReadsAreNoActivity() {
    var older = roomWith(bob);
    var newer = roomWith(bob);
    var message = ada.messages().send(older, "old");
    activate(newer);
    tick();

    ada.messages().edit(message.id(), "edited");
    cy.rooms().join(older);
    bob.conversations().markRead(older, 1);

    assertListed(all, newer, older);
  }

  @Test
  void emptyConversationsGoWhereTheQuerySays() {
    var early = roomWith(bob);
    var late = roomWith(bob);
    activate(early);
    tick();
    var olderEmpty = roomWith(bob);
    activate(late);
    tick();
    var newerEmpty = roomWith(bob);

    assertListed(all, newerEmpty, late, olderEmpty, early);
    assertListed(all.withEmpty(ConversationQuery.Empty.LAST), late, early, newerEmpty, olderEmpty);
    assertListed(all.withEmpty(ConversationQuery.Empty.OMITTED), late, early);
  }

  @Test
  void filtersCombineAndPagesStayFull() {
    var unread = roomWith(bob);
    var read = roomWith(bob);
    var erased = roomWith(bob);
    var own = roomWith(bob);
    var direct = ada.conversations().direct(bob.id()).id();
    activate(unread, read, erased, direct);
    bob.conversations().markRead(read, 1);
    ada.messages().delete(transcript(ada, erased).get(0).id());
    tick();
    bob.messages().send(own, "mine");

    assertListed(all.withKind(ConversationKind.DIRECT), direct);
    assertListed(all.withKind(ConversationKind.ROOM), own, erased, read, unread);
    assertListed(all.withUnreadOnly(true), direct, unread);
    assertListed(all.withUnreadOnly(true).withKind(ConversationKind.ROOM), unread);
  }

  @Test
  void conversationsActiveAtOneInstantAreEachListedOnce() {
    var rooms = Stream.generate(() -> roomWith(bob)).limit(7).toList();
    rooms.subList(0, 4).forEach(room -> ada.messages().send(room, "hi"));

    for (var query : List.of(all, all.withEmpty(ConversationQuery.Empty.LAST))) {
      assertThat(Pages.walk(2, page -> bob.conversations().list(query, page)))
          .extracting(ConversationView::id)
          .containsExactlyInAnyOrderElementsOf(rooms);
    }
  }

  @Test
  void onlyPresentMembershipsAreListed() {
    var kept = roomWith(bob);
    bob.rooms().leave(roomWith(bob));
    ada.rooms().remove(roomWith(bob), bob.id());
    roomWith();

    assertListed(all, kept);
  }

  @Test
  void eachRowHasItsOwnLastMessageCountAndOtherSide() {
    var empty = roomWith(bob);
    var room = roomWith(bob);
    tick();
    var inRoom = sendMany(ada, room, 2).get(1);
    tick();
    var fromCy = cy.messages().send(bob.id(), "psst");

    assertThat(bob.conversations().list())
        .extracting(
            ConversationView::id,
            ConversationView::lastMessage,
            ConversationView::unreadCount,
            view -> view.other().map(other -> other.user().id()))
        .containsExactly(
            tuple(fromCy.conversationId(), Optional.of(fromCy), 1L, Optional.of(cy.id())),
            tuple(room, Optional.of(inRoom), 2L, Optional.empty()),
            tuple(empty, Optional.empty(), 0L, Optional.empty()));
  }

  @Test
  void badCursorsAreRefused() {
    Pages.assertRefusesBadCursors(page -> bob.conversations().list(all, page));
  }

  private void activate(ConversationId... ids) {
    for (var id : ids) {
      tick();
      ada.messages().send(id, "hi");
    }
  }

  private void assertListed(ConversationQuery query, ConversationId... expected) {
    for (int limit : List.of(1, 2, 50)) {
      assertThat(Pages.walk(limit, page -> bob.conversations().list(query, page)))
          .extracting(ConversationView::id)
          .containsExactly(expected);
    }
  }
}
