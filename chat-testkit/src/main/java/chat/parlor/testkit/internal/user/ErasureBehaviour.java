package chat.parlor.testkit.internal.user;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.event.Event;
import chat.parlor.application.message.Forward;
import chat.parlor.application.notification.Notification;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.Reaction;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.file.FileBehaviour;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** What goes with Bob when he is deleted, and what stays right for the others. */
public abstract class ErasureBehaviour extends FileBehaviour {
  @Test
  void hisMessagesAndReactionsGoFromEveryRoomAndTheOthersStayInPlace() {
    var rooms = List.of(roomWith(bob, cy), roomWith(bob, cy), roomWith(bob, cy));
    for (var room : rooms) {
      var adas = ada.messages().send(room, "first");
      for (String emoji : List.of("👍", "🎉")) bob.messages().react(adas.id(), emoji);
      cy.messages().react(adas.id(), "👍");
      cy.messages().react(bob.messages().send(room, "his").id(), "👍");
      cy.messages().send(room, "last");
    }
    bob.rooms().leave(rooms.get(1));
    ada.rooms().ban(rooms.get(2), bob.id());

    deleteBob();

    for (var room : rooms) {
      assertThat(transcript(cy, room))
          .extracting(
              Message::content, Message::isDeleted, Message::reactions, Message::myReactions)
          .containsExactly(
              tuple(
                  "first",
                  false,
                  List.of(Reaction.builder().emoji("👍").count(1).build()),
                  List.of("👍")),
              tuple("", true, List.of(), List.of()),
              tuple("last", false, List.of(), List.of()));
      assertThat(cy.rooms().get(room).conversation().memberCount()).isEqualTo(2);
    }
  }

  @Test
  void hisMentionsAndPinnedMessagesGoAndThreadsKeepTheirShape() {
    var room = roomWith(bob, cy);
    ada.rooms().setRole(room, bob.id(), Role.ADMIN);
    var root = ada.messages().send(room, "root");
    var his =
        bob.messages().send(draft(room, "@" + usernameOf(cy)).withReplyTo(root.id())).message();
    var answer =
        cy.messages().send(draft(room, "@" + usernameOf(bob)).withReplyTo(his.id())).message();
    ada.messages().pin(room, his.id());
    bob.messages().pin(room, root.id());
    assertThat(cy.conversations().totalUnread().mentions()).isOne();

    deleteBob();

    assertThat(cy.conversations().totalUnread().mentions()).isZero();
    assertThat(ada.notifications().list(PageRequest.all()).items())
        .extracting(Notification::number)
        .containsExactly(answer.number());
    assertThat(ada.messages().pins(room, PageRequest.all()).items())
        .extracting(Message::id)
        .containsExactly(root.id());
    assertThat(ada.messages().thread(root.id(), PageRequest.all()).items())
        .extracting(Message::content)
        .containsExactly("root", "", answer.content());
    assertThat(cy.messages().edit(answer.id(), "gone").mentions()).isEmpty();
  }

  @Test
  void hisFilesGoButNotWhatOthersHaveForwarded() {
    var room = roomWith(bob);
    var forwarded =
        bob.messages()
            .send(draft(room, "look").withAttachments(List.of(upload(bob).id())))
            .message();
    var copy = ada.messages().forward(Forward.of(forwarded.id(), List.of(room))).get(0).message();
    var avatar = upload(bob);
    bob.profile()
        .update(ProfileUpdate.empty().withAvatarUrl(avatar.avatarUrl().orElseThrow().toString()));
    var uploads = new ArrayList<>(List.of(avatar.id(), upload(bob).id()));
    for (var place :
        List.of(
            room,
            bob.conversations().saved().id(),
            bob.rooms().create("alone").id(),
            bob.conversations().direct(cy.id()).id())) {
      uploads.add(fileOf(share(bob, place)).uploadId());
    }
    var unfinished = begin(bob);

    deleteBob();

    assertRefused(
        "upload_not_found",
        () ->
            parlor()
                .fileLinks()
                .receive(unfinished.id(), token(unfinished.url()), stream(picture)));
    uploads.forEach(this::awaitErased);
    assertThat(ada.messages().get(copy.id())).isEqualTo(copy);
    assertThat(read(ada, copy)).isEqualTo(picture);
    assertThat(ada.attachments().list(room, PageRequest.all()).items())
        .extracting(file -> file.message().id())
        .containsExactly(copy.id());
  }

  @Test
  void noSearchFindsWhatHeWrote() {
    var room = roomWith(bob);
    bob.messages().send(room, tag);
    bob.messages().send(ada.id(), tag);
    var hers = ada.messages().send(room, tag);
    assertThat(ada.search().messages(tag, PageRequest.all()).items()).hasSize(3);

    deleteBob();

    assertThat(ada.search().messages(tag, PageRequest.all()).items()).containsExactly(hers);
  }

  @Test
  void theOthersUnreadEqualsARecount() {
    var room = roomWith(bob, cy);
    var his = sendMany(bob, room, 30);
    sendMany(ada, room, 3);
    bob.messages().delete(his.get(20).id());
    sendMany(bob, room, 30);
    sendMany(cy, room, 2);
    cy.conversations().markRead(room, 10);
    cy.messages().hide(his.get(15).id());
    ada.messages().hide(his.get(25).id());

    deleteBob();

    assertThat(transcript(cy, room))
        .filteredOn(message -> !message.isDeleted())
        .extracting(Message::seq)
        .containsExactly(31L, 32L, 33L, 64L, 65L);
    assertThat(List.of(unread(ada, room), ada.conversations().totalUnread().messages()))
        .containsOnly(2L);
    assertThat(List.of(unread(cy, room), cy.conversations().totalUnread().messages()))
        .containsOnly(3L);
  }

  @Test
  void thoseWhoListenAndThoseWhoCatchUpEndWithTheSame() {
    var room =
        bob.rooms().create(NewRoom.named("his").withMembers(List.of(ada.id(), cy.id()))).id();
    var direct = bob.conversations().direct(cy.id()).id();
    for (var id : List.of(room, direct)) {
      sendMany(bob, id, 30);
      bob.messages().react(cy.messages().send(id, "hers").id(), "👍");
    }
    var since = cy.conversations().sync().revs();
    var tap = passiveTap(cy);

    deleteBob();

    var events = tap.drain();
    assertThat(events)
        .filteredOn(Event.UserUpdated.class::isInstance)
        .containsExactly(
            Event.UserUpdated.of(cy.conversations().get(direct).other().orElseThrow().user()));
    for (var id : List.of(room, direct)) {
      long before = Objects.requireNonNull(since.get(id));
      var pages = Pages.changes(cy, id, before, 7);
      var messages = pages.stream().flatMap(page -> page.messages().stream()).toList();
      var members =
          pages.stream().flatMap(page -> page.members().stream()).map(Member::membership).toList();
      assertThat(messages).hasSize(31).containsExactlyInAnyOrderElementsOf(transcript(cy, id));
      assertThat(members)
          .extracting(Membership::userId, Membership::isActive)
          .contains(tuple(bob.id(), false));
      assertThat(lastStatesIn(events)).containsAll(messages).containsAll(members);
    }
  }

  /** Each message and membership as the last of these events left it. */
  private static Collection<Object> lastStatesIn(List<Event> events) {
    var byNumber = new HashMap<Long, Object>();
    for (var event : events) {
      if (event instanceof Event.MessageDeleted it) {
        byNumber.put(it.message().number(), it.message());
      }
      if (event instanceof Event.MessageUpdated it) {
        byNumber.put(it.message().number(), it.message());
      }
      if (event instanceof Event.MemberUpdated it) {
        byNumber.put(it.member().membership().number(), it.member().membership());
      }
      if (event instanceof Event.MemberLeft it) {
        byNumber.put(it.member().membership().number(), it.member().membership());
      }
    }
    return byNumber.values();
  }

  private void deleteBob() {
    parlor().administration().deleteUser(bob.id());
  }
}
