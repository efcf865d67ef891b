package chat.parlor.testkit.internal.conversation;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Target;
import chat.parlor.application.notification.Notification;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.Room;
import chat.parlor.application.room.RoomQuery;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.User;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Numbered pages: a list skips an offset, and tells its total. */
public abstract class OffsetBehaviour extends Behaviour {
  @Test
  void aHistorySkipsAndCountsOnlyWhatItsReaderSees() {
    var room = roomWith(bob);
    var early = sendMany(ada, room, 3);
    bob.messages().hide(early.get(1).id());
    bob.conversations().clear(room);
    var sent = sendMany(ada, room, 12);
    List.of(0, 3, 4, 5, 9, 11).forEach(at -> bob.messages().hide(sent.get(at).id()));
    ada.messages().delete(sent.get(7).id());
    var target = Target.conversation(room);
    var all = HistoryQuery.all();

    check(15, page -> ada.messages().history(target, all, page), Message::seq);
    check(6, page -> bob.messages().history(target, all, page), Message::seq);
    check(6, page -> bob.messages().history(target, all.withAfterSeq(0), page), Message::seq);
    check(2, page -> bob.messages().history(target, all.withBeforeSeq(9), page), Message::seq);
    check(0, page -> bob.messages().history(target, all.withBeforeSeq(0), page), Message::seq);
    ada.messages().delete(sent.get(4).id());
    var kept = all.withIncludeDeleted(false);
    check(13, page -> ada.messages().history(target, kept, page), Message::seq);
    check(5, page -> bob.messages().history(target, kept, page), Message::seq);
    check(5, page -> bob.messages().history(target, kept.withAfterSeq(0), page), Message::seq);
    check(0, page -> bob.messages().history(Target.user(cy.id()), all, page), Message::seq);
  }

  @Test
  void aLongRunOfDeletedMessagesIsPassedOverFromEitherEnd() {
    var room = roomWith(bob);
    var sent = sendMany(ada, room, 30);
    sent.stream()
        .filter(message -> !List.of(2L, 3L, 17L, 18L, 28L).contains(message.seq()))
        .forEach(message -> ada.messages().delete(message.id()));
    bob.messages().hide(sent.get(17).id());
    var target = Target.conversation(room);
    var kept = HistoryQuery.all().withIncludeDeleted(false);

    assertThat(Pages.walk(1, page -> bob.messages().history(target, kept, page)))
        .extracting(Message::content)
        .containsExactly("m28", "m17", "m3", "m2");
    assertThat(Pages.walk(1, page -> bob.messages().history(target, kept.withAfterSeq(0), page)))
        .extracting(Message::content)
        .containsExactly("m2", "m3", "m17", "m28");
  }

  @Test
  void usersAreSkippedAndCountedWithoutTheDeleted() {
    for (int at = 0; at < 5; at++) parlor().users().ensure(tag + at, tag + "_" + at);
    parlor().as(parlor().users().ensure(tag, tag).id()).delete();

    check(5, page -> ada.people().search(tag, page), User::id);
    check(5, page -> parlor().administration().users(tag, page), entry -> entry.user().id());
  }

  @Test
  void privateRoomsKeepTheirPlacesAmongThePublicOnes() {
    var seen = new ArrayList<ConversationId>();
    for (int at = 0; at < 12; at++) {
      var maker = at % 2 == 0 ? bob : ada;
      boolean isPublic = !List.of(0, 5, 6, 10).contains(at);
      var room = maker.rooms().create(NewRoom.named(tag + at).withPublic(isPublic)).id();
      if (at != 5) seen.add(room);
    }
    var tagged = RoomQuery.all().withText(tag);

    assertThat(bob.rooms().list(tagged, PageRequest.all()).items())
        .extracting(Room::id)
        .isEqualTo(seen);
    check(11, page -> bob.rooms().list(tagged, page), room -> List.of(room.id(), room.isMember()));
  }

  @Test
  void membersAreSkippedAndCountedWithoutThoseWhoLeft() {
    var dee = parlor().as(parlor().users().ensure(tag, tag).id());
    var room = roomWith(dee, bob, cy);
    dee.rooms().leave(room);

    check(3, page -> bob.rooms().members(room, page), member -> member.user().id());
  }

  @Test
  void soDoTheOtherLists() {
    for (int at = 0; at < 4; at++) ada.rooms().create(tag + at);
    var room = roomWith(bob, cy);
    var root = ada.messages().send(room, tag).id();
    for (int at = 0; at < 4; at++) ada.messages().send(draft(room, tag).withReplyTo(root));

    check(5, ada.rooms()::list, Room::id);
    check(4, page -> bob.rooms().discover(tag, page), Room::id);
    check(4, page -> bob.search().rooms(tag, page), Room::id);
    check(3, page -> bob.rooms().members(room, page), member -> member.user().id());
    check(5, page -> ada.conversations().list(ConversationQuery.all(), page), ConversationView::id);
    check(5, page -> bob.messages().thread(root, page), Message::id);
    check(5, page -> bob.search().messages(room, tag, page), Message::id);
    check(5, bob.notifications()::list, Notification::number);
  }

  @Test
  void anOffsetIsNotNegative() {
    assertInvalid("offset", () -> PageRequest.first().withOffset(-1));
  }

  private static <T> void check(
      int size, Function<PageRequest, Page<T>> list, Function<T, Object> key) {
    var whole = list.apply(PageRequest.all()).items().stream().map(key).toList();
    assertThat(whole).hasSize(size);
    for (int offset = 0; offset <= size + 1; offset++) {
      var request = PageRequest.first(2).withOffset(offset);
      var expected = whole.stream().skip(offset).limit(2).toList();
      var plain = list.apply(request);
      var counted = list.apply(request.withTotal());
      assertThat(plain.items().stream().map(key).toList()).isEqualTo(expected);
      assertThat(counted.items().stream().map(key).toList()).isEqualTo(expected);
      assertThat(plain.total()).isEmpty();
      assertThat(counted.total()).hasValue(size);
      assertThat(plain.next().isPresent()).isEqualTo(offset + 2 < size);
      if (plain.next().isEmpty()) continue;
      var following = list.apply(request.withTotal().after(plain.next().get()));
      assertThat(key.apply(following.items().get(0))).isEqualTo(whole.get(offset + 2));
      assertThat(following.total()).hasValue(size - offset - 2);
    }
    assertThat(list.apply(PageRequest.all().withOffset(Integer.MAX_VALUE)).items()).isEmpty();
  }
}
