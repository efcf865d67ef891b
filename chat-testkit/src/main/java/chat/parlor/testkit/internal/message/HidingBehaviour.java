package chat.parlor.testkit.internal.message;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.Changes;
import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.event.Event;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Target;
import chat.parlor.application.notification.Notification;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Messages that one member has put out of their own sight, singly or by clearing. */
public abstract class HidingBehaviour extends Behaviour {
  private ConversationId room;

  @BeforeEach
  void createRoom() {
    room = roomWith(bob, cy);
  }

  @Test
  void clearingEmptiesOneMembersHistoryForGood() {
    var old = sendMany(ada, room, 3);
    bob.messages().hide(old.get(1).id());

    bob.conversations().clear(room);
    assertBobSees(0, Optional.empty());
    var next = ada.messages().send(room, "next");
    assertBobSees(1, Optional.of(next));
    bob.rooms().leave(room);
    bob.rooms().join(room);
    restart();

    assertThat(transcript(bob, room)).containsExactly(next);
    assertThat(bob.messages().history(room)).containsExactly(next);
    assertThat(bob.conversations().changes(room, 0).messages()).containsExactly(next);
    assertThat(transcript(cy, room)).hasSize(4);
    assertThat(unread(cy, room)).isEqualTo(4);
  }

  @Test
  void clearingIsNotReading() {
    var message = ada.messages().send(bob.id(), "hi");
    var direct = message.conversationId();
    var tap = passiveTap(ada);

    bob.conversations().clear(direct);

    assertThat(unread(bob, direct)).isZero();
    assertThat(tap.drain()).isEmpty();
    assertThat(ada.messages().get(message.id())).isEqualTo(message);
    assertThat(ada.conversations().get(direct).other().orElseThrow().membership())
        .returns(0L, Membership::readSeq)
        .returns(0L, Membership::deliveredSeq);
  }

  @Test
  void hidingIsToldOnceToItsUserAloneAndIsCaughtUpOn() {
    var message = ada.messages().send(room, "hi");
    var own = passiveTap(bob);
    var other = passiveTap(ada);

    bob.messages().hide(message.id());
    bob.messages().hide(message.id());

    assertThat(own.drain())
        .containsExactly(Event.MessageHidden.of(room, message.rev() + 1, message.id()));
    assertThat(other.drain()).isEmpty();
    restart();
    assertThat(bob.conversations().changes(room, message.rev()).hidden())
        .containsExactly(message.id());
    assertThat(bob.conversations().changes(room, message.rev() + 1).hidden()).isEmpty();
    assertThat(ada.conversations().changes(room, 0).hidden()).isEmpty();
    assertThat(transcript(ada, room)).containsExactly(message);
  }

  @Test
  void aHiddenMessageIsTakenFromTheUnreadOnceWhateverElseBefallsIt() {
    var sent = sendMany(ada, room, 6);
    var own = bob.messages().send(room, "mine");
    bob.conversations().markRead(room, 1);

    bob.messages().hide(sent.get(0).id());
    bob.messages().hide(own.id());
    assertBobSees(5, Optional.of(sent.get(5)));
    bob.messages().hide(sent.get(5).id());
    assertBobSees(4, Optional.of(sent.get(4)));
    ada.messages().delete(sent.get(5).id());
    ada.messages().delete(own.id());
    assertBobSees(4, Optional.of(sent.get(4)));
    ada.messages().delete(sent.get(1).id());
    bob.messages().hide(sent.get(1).id());
    assertBobSees(3, Optional.of(sent.get(4)));
    bob.conversations().markRead(room, 3);
    assertBobSees(2, Optional.of(sent.get(4)));
    assertThat(unread(cy, room)).isEqualTo(4);
  }

  @Test
  void aConversationWhoseOnlyMessageIsHiddenHasNoPreviewAndNothingUnread() {
    bob.messages().hide(ada.messages().send(room, "hi").id());

    assertBobSees(0, Optional.empty());
    var unreadOnly = ConversationQuery.all().withUnreadOnly(true);
    assertThat(bob.conversations().list(unreadOnly, PageRequest.first()).items()).isEmpty();
  }

  @Test
  void pagesStayFullInBothDirectionsOverLongHiddenRuns() {
    var sent = sendMany(ada, room, 160);
    var kept = Stream.of(20, 21, 22, 135, 137).map(sent::get).toList();
    var hidden = sent.stream().filter(message -> !kept.contains(message)).toList();
    Race.run(
        16,
        runner -> {
          for (int i = runner; i < hidden.size(); i += 16) bob.messages().hide(hidden.get(i).id());
          return runner;
        });
    var all = HistoryQuery.all();

    for (int limit : List.of(1, 2, 5)) {
      assertThat(seqs(all, limit)).containsExactly(138L, 136L, 23L, 22L, 21L);
      assertThat(seqs(all.withAfterSeq(0), limit)).containsExactly(21L, 22L, 23L, 136L, 138L);
    }
    assertThat(seqs(all.withAfterSeq(22).withBeforeSeq(138), 1)).containsExactly(23L, 136L);
    assertThat(seqs(all.withBefore(sent.get(100).createdAt()), 2)).containsExactly(23L, 22L, 21L);
    assertBobSees(5, Optional.of(sent.get(137)));
    var pages = Pages.changes(bob, room, 0, 7);
    assertThat(pages).flatExtracting(Changes::messages).isEqualTo(kept);
    assertThat(pages)
        .flatExtracting(Changes::hidden)
        .containsExactlyInAnyOrderElementsOf(hidden.stream().map(Message::id).toList());
  }

  @Test
  void whatIsOutOfSightIsInNoListAndNoCount() {
    var question = bob.messages().send(room, "anyone?");
    var answer = draft(room, "@" + usernameOf(bob)).withReplyTo(question.id());
    var cleared = ada.messages().send(answer).message();
    bob.conversations().clear(room);
    var root = ada.messages().send(answer).message();
    var hidden = ada.messages().send(answer.withReplyTo(root.id())).message();
    var below = ada.messages().send(draft(room, "below").withReplyTo(hidden.id())).message();
    Stream.of(cleared, root, hidden).forEach(one -> ada.messages().pin(room, one.id()));

    bob.messages().hide(hidden.id());

    assertThat(Pages.walk(1, page -> bob.messages().thread(root.id(), page)))
        .extracting(Message::id)
        .containsExactly(root.id(), below.id());
    assertThat(Pages.walk(1, page -> bob.messages().pins(room, page)))
        .extracting(Message::id)
        .containsExactly(root.id());
    assertThat(Pages.walk(1, bob.notifications()::list))
        .extracting(Notification::number)
        .containsExactly(below.number(), root.number());
    assertThat(bob.conversations().get(room).unreadMentions()).isEqualTo(1);
    for (var id : List.of(cleared.id(), hidden.id())) {
      assertRefused("message_not_found", () -> bob.messages().get(id));
      assertRefused("message_not_found", () -> bob.messages().thread(id, PageRequest.first()));
      assertRefused("message_not_found", () -> bob.messages().react(id, "👍"));
      assertRefused(
          "message_not_found", () -> bob.messages().forward(Forward.of(id, List.of(room))));
    }
  }

  @Test
  void laterChangesToWhatIsOutOfSightReachOnlyTheOthers() {
    var cleared = ada.messages().send(room, "cleared");
    var early = passiveTap(bob);
    bob.conversations().clear(room);
    var hidden = ada.messages().send(room, "hidden");
    var visible = ada.messages().send(room, "visible");
    bob.messages().hide(hidden.id());
    assertThat(early.drain()).hasSize(4);
    long since = rev(bob, room);
    var late = passiveTap(bob);
    var other = passiveTap(cy);

    for (var id : List.of(cleared.id(), hidden.id())) {
      ada.messages().edit(id, "edited @" + usernameOf(bob));
      cy.messages().react(id, "👍");
      ada.messages().pin(room, id);
    }
    assertThat(bob.conversations().get(room).unreadMentions()).isZero();
    ada.messages().delete(cleared.id());
    ada.messages().delete(hidden.id());
    var edited = ada.messages().edit(visible.id(), "seen");

    assertThat(early.drain()).containsExactly(Event.MessageEdited.of(edited));
    assertThat(late.drain()).containsExactly(Event.MessageEdited.of(edited));
    assertThat(other.drain()).hasSize(11);
    assertThat(Pages.changes(bob, room, since, 1))
        .flatExtracting(Changes::messages)
        .containsExactly(edited);
  }

  @Test
  void aRetryOfASendThatWasSinceHiddenOrClearedIsStillARepeat() {
    var draft = draft(room, "hi").withClientId("once");
    bob.messages().hide(bob.messages().send(draft).message().id());
    assertThat(bob.messages().send(draft).isRetry()).isTrue();
    bob.conversations().clear(room);

    assertThat(bob.messages().send(draft).isRetry()).isTrue();
    assertThat(transcript(ada, room)).hasSize(1);
  }

  private List<Long> seqs(HistoryQuery query, int limit) {
    return Pages.walk(limit, page -> bob.messages().history(Target.room(room), query, page))
        .stream()
        .map(Message::seq)
        .toList();
  }

  private void assertBobSees(long unread, Optional<Message> preview) {
    assertThat(List.of(bob.conversations().get(room), bob.conversations().list().get(0)))
        .extracting(ConversationView::unreadCount, ConversationView::lastMessage)
        .containsOnly(tuple(unread, preview));
    assertThat(bob.conversations().totalUnread().messages()).isEqualTo(unread);
  }
}
