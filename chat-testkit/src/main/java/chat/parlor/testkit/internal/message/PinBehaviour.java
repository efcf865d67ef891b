package chat.parlor.testkit.internal.message;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.event.Event;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Messages that are pinned for all members. */
public abstract class PinBehaviour extends Behaviour {
  private ConversationId room;

  @BeforeEach
  void createRoom() {
    room = roomWith(bob);
  }

  @Test
  void pinningAndUnpinningAreToldOnceAndCaughtUpOn() {
    var message = bob.messages().send(room, "rules");
    var tap = passiveTap(bob);
    var at = tick();

    var pinned = ada.messages().pin(room, message.id());
    tick();
    assertThat(ada.messages().pin(room, message.id()))
        .isEqualTo(pinned)
        .returns(Optional.of(at), Message::pinnedAt)
        .returns(Optional.of(ada.id()), Message::pinnedBy);
    assertThat(bob.conversations().changes(room, message.rev()).messages()).containsExactly(pinned);
    var unpinned = ada.messages().unpin(room, message.id());
    ada.messages().unpin(room, message.id());

    assertThat(unpinned).isEqualTo(message.toBuilder().rev(pinned.rev() + 1).build());
    assertThat(tap.drain())
        .containsExactly(Event.MessageUpdated.of(pinned), Event.MessageUpdated.of(unpinned));
    assertThat(bob.conversations().changes(room, pinned.rev()).messages())
        .containsExactly(unpinned);
  }

  @Test
  void allPinsGoAtOnceHiddenOnesToo() {
    var sent = sendMany(bob, room, 3);
    sent.forEach(message -> ada.messages().pin(room, message.id()));
    ada.messages().hide(sent.get(0).id());
    long before = rev(bob, room);

    ada.messages().unpinAll(room);
    ada.messages().unpinAll(room);

    assertThat(bob.conversations().changes(room, before).messages())
        .noneMatch(Message::isPinned)
        .extracting(Message::rev)
        .containsExactly(before + 1, before + 2, before + 3);
    assertThat(rev(bob, room)).isEqualTo(before + 3);
  }

  @Test
  void eachConversationGivesTheLatestPinThatTheReaderSees() {
    var other = roomWith(bob);
    var all = List.of(room, other, roomWith(bob), nowhere, room);
    var sent = sendMany(ada, room, 2);
    var earlier = ada.messages().pin(room, sent.get(1).id());
    var later = ada.messages().pin(room, sent.get(0).id());
    var elsewhere = ada.messages().pin(other, ada.messages().send(other, "there").id());
    bob.messages().hide(later.id());

    assertThat(ada.messages().latestPins(all)).isEqualTo(Map.of(room, later, other, elsewhere));
    assertThat(bob.messages().latestPins(all)).isEqualTo(Map.of(room, earlier, other, elsewhere));
  }

  @Test
  void theLatestPinComesFirstEvenIfTheClockStandsStill() {
    var sent = sendMany(bob, room, 4);
    Stream.of(2, 0, 3, 1).forEach(i -> ada.messages().pin(room, sent.get(i).id()));
    ada.messages().unpin(room, sent.get(3).id());
    bob.messages().edit(sent.get(2).id(), "edited");
    restart();

    assertThat(pins(room)).containsExactly("m2", "m1", "edited");
    Pages.assertRefusesBadCursors(page -> bob.messages().pins(room, page));
  }

  @Test
  void aDeletedMessageIsNoLongerPinned() {
    var id = bob.messages().send(room, "rules").id();
    ada.messages().pin(room, id);

    assertThat(bob.messages().delete(id).isPinned()).isFalse();

    assertThat(pins(room)).isEmpty();
    assertRefused("message_deleted", () -> ada.messages().pin(room, id));
  }

  @Test
  void eitherSideOfADirectConversationPinsAndUnpins() {
    var message = ada.messages().send(bob.id(), "address");
    var direct = message.conversationId();

    bob.messages().pin(direct, message.id());
    assertThat(pins(direct)).containsExactly("address");
    ada.messages().unpin(direct, message.id());
    assertThat(pins(direct)).isEmpty();
  }

  @Test
  void oneWhoHasClearedAPinnedMessageCanStillUnpinIt() {
    var id = ada.messages().send(room, "rules").id();
    ada.messages().pin(room, id);
    ada.conversations().clear(room);
    assertThat(pins(room)).containsExactly("rules");

    ada.messages().unpin(room, id);

    assertThat(pins(room)).isEmpty();
  }

  @Test
  void rankInOneRoomPinsNothingOfAnother() {
    var id = ada.messages().send(room, "rules").id();
    var bobsRoom = bob.rooms().create("mine").id();

    assertRefused("message_not_found", () -> bob.messages().pin(bobsRoom, id));
    ada.messages().pin(room, id);
    assertRefused("message_not_found", () -> bob.messages().unpin(bobsRoom, id));
    assertThat(pins(bobsRoom)).isEmpty();
  }

  @Test
  void pinningAsTheLatestMovesAPinInOneChange() {
    var sent = sendMany(bob, room, 3);
    sent.forEach(message -> ada.messages().pinAsLatest(room, message.id()));
    var tap = passiveTap(bob);

    var moved = ada.messages().pinAsLatest(room, sent.get(0).id());

    assertThat(ada.messages().pinAsLatest(room, moved.id())).isEqualTo(moved);
    assertThat(tap.drain()).containsExactly(Event.MessageUpdated.of(moved));
    assertThat(pins(room)).containsExactly("m1", "m3", "m2");
  }

  @Test
  void atTheLimitPinningAsTheLatestDropsTheOldest() {
    var ids = sendMany(bob, room, 252).stream().map(Message::id).toList();
    ids.subList(0, 250).forEach(id -> ada.messages().pin(room, id));
    bob.messages().delete(ids.get(251));
    assertRefused("too_many_pins", () -> ada.messages().pin(room, ids.get(250)));
    assertRefused("message_deleted", () -> ada.messages().pinAsLatest(room, ids.get(251)));
    long before = rev(bob, room);

    ada.messages().pinAsLatest(room, ids.get(0));
    var added = ada.messages().pinAsLatest(room, ids.get(250));

    assertThat(bob.messages().pins(room, PageRequest.all()).items())
        .extracting(Message::content)
        .hasSize(250)
        .startsWith("m251", "m1", "m250")
        .endsWith("m3");
    assertThat(bob.conversations().changes(room, before).messages())
        .extracting(Message::content)
        .containsExactly("m1", "m2", "m251");
    assertThat(added.rev()).isEqualTo(before + 3);
    assertThat(bob.messages().latestPins(List.of(room))).isEqualTo(Map.of(room, added));
  }

  private List<String> pins(ConversationId conversation) {
    return Pages.walk(1, page -> bob.messages().pins(conversation, page)).stream()
        .map(Message::content)
        .toList();
  }
}
