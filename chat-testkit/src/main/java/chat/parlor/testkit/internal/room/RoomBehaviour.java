package chat.parlor.testkit.internal.room;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.PageRequest;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.Room;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Role;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Creating and finding rooms, and what outsiders learn of them. */
public abstract class RoomBehaviour extends Behaviour {
  @Test
  void aNewRoomIsPublicAndHasItsCreatorAsOwner() {
    var room = ada.rooms().create(NewRoom.named(" general ").withDescription("Talk"));

    var made = room.conversation();
    assertThat(made)
        .isEqualTo(
            Conversation.builder()
                .id(room.id())
                .number(made.number())
                .kind(ConversationKind.ROOM)
                .name("general")
                .description("Talk")
                .isPublic(true)
                .createdBy(ada.id())
                .createdAt(now())
                .updatedAt(now())
                .rev(1)
                .memberCount(1)
                .build());
    assertThat(room.isMember()).isTrue();
    assertThat(ada.rooms().get(room.id()).conversation()).isEqualTo(made);
    assertThat(ada.conversations().get(room.id()).membership().role()).isEqualTo(Role.OWNER);
  }

  @Test
  void namesNeedNotBeUnique() {
    assertThat(ada.rooms().create(tag).id()).isNotEqualTo(ada.rooms().create(tag).id());
  }

  @Test
  void nameAndDescriptionAreMeasuredInCodePoints() {
    // The second of these grows eighteenfold when it is folded for searching.
    for (var letter : List.of("😀", "ﷺ")) {
      var id =
          ada.rooms()
              .create(NewRoom.named(letter.repeat(100)).withDescription(letter.repeat(1_000)))
              .id();

      assertThat(ada.rooms().get(id).name()).isEqualTo(letter.repeat(100));
      assertThat(ada.rooms().get(id).conversation().description()).contains(letter.repeat(1_000));
    }
    assertInvalid("name", () -> ada.rooms().create("x".repeat(101)));
    assertInvalid(
        "description",
        () -> ada.rooms().create(NewRoom.named("x").withDescription("x".repeat(1_001))));
  }

  @Test
  void aBlankOrUnstorableNameIsRefused() {
    assertInvalid("name", () -> ada.rooms().create(" "));
    UNSTORABLE.forEach(name -> assertInvalid("name", () -> ada.rooms().create(name)));
    assertThat(ada.rooms().list(PageRequest.all()).items()).isEmpty();
  }

  @Test
  void anOutsiderSeesAPublicRoomButNothingInIt() {
    var room = roomWith();

    assertThat(bob.rooms().get(room).name()).isEqualTo("general");
    assertThat(bob.rooms().get(room).isMember()).isFalse();
    assertMemberCallsRefused("not_member", room);
    assertRefused("not_member", () -> bob.rooms().members(room, PageRequest.all()));
    assertRefused("not_member", () -> bob.rooms().remove(room, ada.id()));
  }

  @Test
  void aFormerMemberIsAnOutsiderAgain() {
    var room = roomWith(bob);
    bob.rooms().leave(room);

    assertThat(bob.rooms().get(room).isMember()).isFalse();
    assertMemberCallsRefused("not_member", room);
  }

  @Test
  void toAnOutsiderWhatIsPrivateIsLikeWhatDoesNotExist() {
    for (var id : List.of(privateRoom(), ada.conversations().direct(cy.id()).id(), nowhere)) {
      assertRoomCallsNotFound(id);
      assertMemberCallsRefused("conversation_not_found", id);
    }
  }

  @Test
  void aDirectConversationIsNoRoomEvenToItsMembers() {
    assertRoomCallsNotFound(bob.conversations().direct(ada.id()).id());
    assertThat(bob.rooms().list(PageRequest.all()).items()).isEmpty();
  }

  @Test
  void onesRoomsAreListedOldestFirst() {
    var joinedLast = bob.rooms().create("old").id();
    var left = bob.rooms().create("left").id();
    bob.rooms().create("never joined");
    var rooms = List.of(joinedLast, roomWith(), privateRoom(), roomWith());
    ada.rooms().join(left);
    ada.rooms().leave(left);
    ada.rooms().join(joinedLast);

    assertThat(Pages.walk(2, ada.rooms()::list))
        .allMatch(Room::isMember)
        .extracting(Room::id)
        .isEqualTo(rooms);
  }

  @Test
  void discoveryMatchesNamesAndDescriptionsOldestFirst() {
    var byName = ada.rooms().create("Café " + tag).id();
    var byDescription =
        ada.rooms().create(NewRoom.named("x").withDescription("The CAFE " + tag + "!")).id();
    ada.rooms().create("tea " + tag);
    bob.rooms().join(byDescription);

    assertThat(Pages.walk(1, page -> bob.rooms().discover("cafe " + tag, page)))
        .extracting(Room::id, Room::isMember, room -> room.conversation().memberCount())
        .containsExactly(tuple(byName, false, 1), tuple(byDescription, true, 2));
  }

  @Test
  void discoveryTakesWildcardsAsPlainText() {
    ada.rooms().create(tag + "x");
    for (var sign : List.of("%", "_", "\\")) {
      var room = ada.rooms().create(tag + sign).id();
      assertThat(discover(tag + sign)).containsExactly(room);
    }
  }

  @Test
  void discoveryBetraysNothingPrivate() {
    var open = ada.rooms().create(tag).id();
    var secret = privateRoom();
    var direct = ada.conversations().direct(bob.id()).id();

    assertThat(Pages.walk(1, page -> bob.rooms().discover(tag, page)))
        .extracting(Room::id)
        .containsExactly(open);
    assertThat(discover("")).contains(open).doesNotContain(secret, direct);
  }

  @Test
  void badQueriesAndCursorsAreRefused() {
    UNSTORABLE.forEach(query -> assertRefused("invalid_input", () -> discover(query)));
    Pages.assertRefusesBadCursors(ada.rooms()::list);
    Pages.assertRefusesBadCursors(page -> ada.rooms().discover("", page));
  }

  private List<ConversationId> discover(String query) {
    return bob.rooms().discover(query, PageRequest.all()).items().stream().map(Room::id).toList();
  }

  private void assertRoomCallsNotFound(ConversationId id) {
    String code = "conversation_not_found";
    assertRefused(code, () -> bob.rooms().get(id));
    assertRefused(code, () -> bob.rooms().join(id));
    assertRefused(code, () -> bob.rooms().leave(id));
    assertRefused(code, () -> bob.rooms().remove(id, ada.id()));
    assertRefused(code, () -> bob.rooms().members(id, PageRequest.all()));
    assertRefused(code, () -> bob.messages().send(Draft.of(Target.room(id), "hi")));
    assertRefused(
        code,
        () -> bob.messages().history(Target.room(id), HistoryQuery.all(), PageRequest.first()));
  }

  private void assertMemberCallsRefused(String code, ConversationId id) {
    assertRefused(code, () -> bob.conversations().get(id));
    assertRefused(code, () -> bob.conversations().markRead(id, 0));
    assertRefused(code, () -> bob.conversations().markDelivered(id, 0));
    assertRefused(code, () -> bob.conversations().typing(id));
    assertRefused(code, () -> bob.conversations().changes(id, 0));
    assertRefused(code, () -> bob.conversations().changes(id, 999));
    assertRefused(code, () -> bob.messages().send(id, "hi"));
    assertRefused(code, () -> bob.messages().history(id));
  }
}
