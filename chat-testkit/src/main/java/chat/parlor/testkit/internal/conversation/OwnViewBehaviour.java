package chat.parlor.testkit.internal.conversation;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.PreferenceUpdate;
import chat.parlor.application.conversation.Unread;
import chat.parlor.application.event.Event;
import chat.parlor.application.room.NewRoom;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.OwnView;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Saved notes, and how a user arranges their list. None of it touches anyone else. */
public abstract class OwnViewBehaviour extends Behaviour {
  private static final PreferenceUpdate SET = PreferenceUpdate.empty();
  private static final ConversationQuery ALL = ConversationQuery.all();

  @Test
  void eachUserHasOneSetOfNotesThatNobodyElseCanReach() {
    var ids = Race.run(4, runner -> ada.conversations().saved().id());
    var notes = ids.get(0);
    var note = ada.messages().send(notes, "buy milk, @" + usernameOf(bob));
    restart();

    assertThat(ids).containsOnly(notes);
    assertThat(ada.conversations().saved())
        .returns(ConversationKind.SAVED, view -> view.conversation().kind())
        .returns(Optional.of(note), ConversationView::lastMessage)
        .returns(0L, ConversationView::unreadCount);
    assertThat(bob.conversations().saved().id()).isNotEqualTo(notes);
    assertRefused("conversation_not_found", () -> bob.conversations().get(notes));
    assertRefused("conversation_not_found", () -> ada.rooms().add(notes, bob.id()));
    assertRefused("conversation_not_found", () -> ada.inviteLinks().create(notes));
    assertThat(bob.notifications().list(PageRequest.all()).items()).isEmpty();
    assertThat(ada.rooms().list(PageRequest.all()).items()).isEmpty();
  }

  @Test
  void notesReachTheUsersOtherDevices() {
    var tap = passiveTap(ada);

    var note = ada.messages().send(ada.conversations().saved().id(), "buy milk");

    assertThat(tap.drain(Event.MessageCreated.class))
        .containsExactly(Event.MessageCreated.of(note));
  }

  @Test
  void preferencesChangeOneAtATimeAndOutlastARestart() {
    var room = roomWith(bob);

    bob.conversations().setPreferences(room, SET.withMuted(true).withPinned(true));
    var view = bob.conversations().setPreferences(room, SET.withArchived(true).withPinned(false));
    restart();

    assertThat(bob.conversations().get(room).ownView())
        .isEqualTo(view.ownView())
        .returns(true, OwnView::isMuted)
        .returns(true, OwnView::isArchived)
        .returns(false, OwnView::isPinned);
    assertThat(ada.conversations().get(room).ownView()).isEqualTo(OwnView.builder().build());
  }

  @Test
  void eachChangeOfViewTakesARevAndIsToldOnceToItsUserAlone() {
    var room = roomWith(bob);
    long since = ada.messages().send(room, "hi").rev();
    var devices = List.of(passiveTap(bob), passiveTap(bob));
    var other = passiveTap(ada);

    for (int i = 0; i < 2; i++) {
      bob.conversations().setPreferences(room, SET.withMuted(true));
      bob.conversations().clear(room);
      bob.conversations().remove(room);
    }
    var view = bob.conversations().get(room).ownView();
    var next = ada.messages().send(room, "next");

    for (var device : devices) {
      var told = device.drain(Event.ViewUpdated.class);
      assertThat(told)
          .extracting(one -> one.ownView().rev())
          .isEqualTo(range(since + 1, since + 3));
      assertThat(told.get(2).ownView()).isEqualTo(view);
    }
    assertThat(other.drain()).containsExactly(Event.MessageCreated.of(next));
    assertThat(bob.conversations().changes(room, since).conversation().ownView()).isEqualTo(view);
    assertThat(ada.conversations().changes(room, since).members()).isEmpty();
  }

  @Test
  void theInboxHasPinnedOnesOnTopAndArchivedOnesStayOutWhateverArrives() {
    var rooms = Stream.generate(() -> roomWith(bob)).limit(5).toList();
    bob.conversations().setPreferences(rooms.get(0), SET.withPinned(true));
    bob.conversations().setPreferences(rooms.get(2), SET.withPinned(true));
    bob.conversations().setPreferences(rooms.get(3), SET.withArchived(true).withPinned(true));
    for (var room : rooms) {
      tick();
      ada.messages().send(room, "hi");
    }

    assertListed(ConversationQuery.inbox(), Stream.of(2, 0, 4, 1).map(rooms::get));
    assertListed(ALL.withArchived(true), Stream.of(rooms.get(3)));
    assertListed(ALL, Stream.of(4, 3, 2, 1, 0).map(rooms::get));
  }

  @Test
  void theListIsFilteredByKindAndByText() {
    var channel =
        NewRoom.named("Café news").withKind(ConversationKind.CHANNEL).withHandle("h" + tag);
    var news = bob.rooms().create(channel).id();
    tick();
    var room = bob.rooms().create("100% cafe").id();
    tick();
    var direct = bob.conversations().direct(ada.id()).id();
    tick();
    var notes = bob.conversations().saved().id();

    assertListed(ALL.withKind(ConversationKind.CHANNEL), Stream.of(news));
    assertListed(
        ALL.withKind(ConversationKind.ROOM, ConversationKind.SAVED), Stream.of(notes, room));
    assertListed(ALL.withText("CAFÉ"), Stream.of(room, news));
    assertListed(ALL.withText("cafe").withKind(ConversationKind.CHANNEL), Stream.of(news));
    assertListed(ALL.withText("%"), Stream.of(room));
    assertListed(ALL.withText("H" + tag), Stream.of(news));
    assertListed(ALL.withText(usernameOf(ada)), Stream.of(direct));
    assertListed(ALL.withText(usernameOf(bob)), Stream.empty());
    assertInvalid("q", () -> bob.conversations().list(ALL.withText("\0"), PageRequest.first()));
  }

  @Test
  void aRemovedConversationIsOffTheListAndTheTotalsUntilItsNextMessage() {
    var first = ada.messages().send(bob.id(), "hi @" + usernameOf(bob));
    var direct = first.conversationId();

    bob.conversations().remove(direct);
    ada.messages().react(first.id(), "👍");
    ada.messages().edit(first.id(), "hello @" + usernameOf(bob));
    restart();

    assertListed(ALL, Stream.empty());
    assertTotals(0, 0);
    assertThat(bob.conversations().sync().revs()).containsOnlyKeys(direct);
    assertThat(transcript(bob, direct)).hasSize(1);
    assertThat(ada.conversations().list()).hasSize(1);

    ada.messages().send(bob.id(), "again");
    assertListed(ALL, Stream.of(direct));
    assertTotals(2, 1);
  }

  @Test
  void openingARemovedDirectConversationBringsItBackForTheOpenerAlone() {
    var direct = ada.messages().send(bob.id(), "hi").conversationId();
    ada.conversations().remove(direct);
    bob.conversations().remove(direct);
    bob.conversations().get(direct);
    assertListed(ALL, Stream.empty());

    var opened = bob.conversations().direct(ada.id());
    bob.conversations().direct(ada.id());

    assertListed(ALL, Stream.of(direct));
    assertTotals(1, 0);
    assertThat(rev(bob, direct)).isEqualTo(opened.conversation().rev());
    assertThat(ada.conversations().list()).isEmpty();
  }

  @Test
  void anEmptyRoomCanBeRemovedAndJoiningAgainBringsItBack() {
    var room = roomWith(bob);
    bob.conversations().remove(room);
    assertListed(ALL, Stream.empty());

    bob.rooms().leave(room);
    bob.rooms().join(room);

    assertListed(ALL, Stream.of(room));
  }

  @Test
  void theTotalsIncludeWhatIsMutedOrArchived() {
    for (var preference : List.of(SET, SET.withMuted(true), SET.withArchived(true))) {
      var room = roomWith(bob);
      bob.conversations().setPreferences(room, preference);
      ada.messages().send(room, "hi");
      ada.messages().send(room, "@" + usernameOf(bob));
    }

    assertTotals(6, 3);
  }

  private void assertTotals(long messages, long mentions) {
    assertThat(bob.conversations().totalUnread())
        .returns(messages, Unread::messages)
        .returns(mentions, Unread::mentions);
  }

  private void assertListed(ConversationQuery query, Stream<ConversationId> expected) {
    var ids = expected.toList();
    for (int limit : List.of(1, 3)) {
      assertThat(Pages.walk(limit, page -> bob.conversations().list(query, page)))
          .extracting(ConversationView::id)
          .isEqualTo(ids);
    }
  }
}
