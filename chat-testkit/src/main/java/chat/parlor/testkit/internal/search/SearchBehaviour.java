package chat.parlor.testkit.internal.search;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.Room;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Who finds what. {@code SearchContract} has the rules of matching, and the indexes. */
public abstract class SearchBehaviour extends Behaviour {
  private static final PageRequest FIRST = PageRequest.first();

  @Test
  void aMessageIsFoundAtOnceInEveryKindOfConversationNewestFirst() {
    var room = roomWith(bob);
    ada.messages().send(room, "tea in the room");
    ada.messages().send(bob.id(), "tea for two");
    bob.messages().send(bob.conversations().saved().conversation().id(), "buy tea");
    ada.messages().send(room, "coffee");
    ada.messages().send(room, "more tea");

    assertThat(found(bob, "tea"))
        .containsExactly("more tea", "buy tea", "tea for two", "tea in the room");
    assertThat(bob.search().messages(room, "tea", FIRST).items())
        .extracting(Message::content)
        .containsExactly("more tea", "tea in the room");
  }

  @Test
  void anOutsiderFindsNothingAndNoCursorBetraysThatThereIsMore() {
    var secret = privateRoom();
    var open = roomWith();
    ada.messages().send(secret, "plan");
    ada.messages().send(open, "plan");
    ada.messages().send(cy.id(), "plan");
    ada.messages().send(bob.id(), "plan b");

    var page = bob.search().messages("plan", PageRequest.first(1));

    assertThat(page.items()).extracting(Message::content).containsExactly("plan b");
    assertThat(page.next()).isEmpty();
    assertRefused("not_member", () -> bob.search().messages(open, "plan", FIRST));
    assertRefused("conversation_not_found", () -> bob.search().messages(secret, "plan", FIRST));
    assertRefused("conversation_not_found", () -> bob.search().messages(nowhere, "!", FIRST));
  }

  @Test
  void findingBeginsWithJoiningAndEndsWithLeavingABanOrTheRoom() {
    var room = roomWith(cy);
    ada.messages().send(room, "minutes");
    bob.rooms().join(room);
    assertThat(found(bob, "minutes")).hasSize(1);

    bob.rooms().leave(room);
    ada.rooms().ban(room, cy.id());
    assertThat(found(bob, "minutes")).isEmpty();
    assertThat(found(cy, "minutes")).isEmpty();
    assertThat(found(ada, "minutes")).hasSize(1);

    ada.rooms().delete(room);
    assertThat(found(ada, "minutes")).isEmpty();
  }

  @Test
  void whatOneHidOrClearedIsFoundOnlyByOthers() {
    var room = roomWith(bob);
    ada.messages().send(room, "note cleared");
    bob.conversations().clear(room);
    bob.messages().hide(ada.messages().send(room, "note hidden").id());
    ada.messages().send(room, "note kept");

    assertThat(found(bob, "note")).containsExactly("note kept");
    assertThat(found(ada, "note")).hasSize(3);
  }

  @Test
  void aHitIsTheMessageAsReadingItGivesIt() {
    var message = ada.messages().send(bob.id(), "lunch?");
    bob.messages().react(message.id(), "👍");
    bob.conversations().markRead(message.conversationId(), message.seq());

    assertThat(bob.search().messages("lunch", FIRST).items())
        .containsExactly(bob.messages().get(message.id()));
  }

  @Test
  void roomsAreThePublicOnesAndOnesOwnByNameHandleOrDescription() {
    var rooms = ada.rooms();
    var named = rooms.create("Café " + tag).id();
    rooms.create(NewRoom.named("others' " + tag).withPublic(false));
    var own = bob.rooms().create(NewRoom.named("own").withPublic(false).withHandle(tag)).id();
    var channel =
        rooms
            .create(NewRoom.named("news").withKind(ConversationKind.CHANNEL).withDescription(tag))
            .id();
    bob.rooms().join(channel);
    bob.conversations().direct(ada.id());

    var all = Pages.<Room>walk(2, page -> bob.search().rooms("@" + tag, page));

    assertThat(all).extracting(Room::id).containsExactly(named, own, channel);
    assertThat(all).extracting(Room::isMember).containsExactly(false, true, true);
    assertThat(bob.search().rooms("CAFE " + tag, FIRST).items())
        .extracting(Room::id)
        .containsExactly(named);
  }

  @Test
  void aQueryMustBeShortStorableTextAndACursorGenuine() {
    for (String query : List.of("", " \t", "x".repeat(201), "a\0b", "a\ud83d")) {
      assertRefused("invalid_input", () -> ada.search().messages(query, FIRST));
      assertRefused("invalid_input", () -> ada.search().rooms(query, FIRST));
    }
    Pages.assertRefusesBadCursors(page -> ada.search().messages("x", page));
    Pages.assertRefusesBadCursors(page -> ada.search().rooms("x", page));
  }

  private static List<String> found(Actor searcher, String query) {
    return searcher.search().messages(query, FIRST).items().stream().map(Message::content).toList();
  }
}
