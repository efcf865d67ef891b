package chat.parlor.testkit.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.event.Event;
import chat.parlor.application.notification.Notification;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An {@code @username} of a member is an unread mention. */
public abstract class MentionBehaviour extends Behaviour {
  private ConversationId room;
  private String atBob;
  private String atCy;

  @BeforeEach
  void createRoom() {
    room = roomWith(bob, cy);
    atBob = "@" + usernameOf(bob);
    atCy = "@" + usernameOf(cy);
  }

  @Test
  void aMentionCountsOnceForEachMessageUntilItIsRead() {
    var tap = passiveTap(bob);
    var first = ada.messages().send(room, atCy + ", " + atBob + " and again " + atBob + ".");
    ada.messages().send(room, "mail me" + atBob + " or see https://example.com/" + atBob);
    ada.messages().send(room, "你好" + atBob.toUpperCase(Locale.ROOT) + "你好");

    assertThat(first.mentions()).containsExactly(cy.id(), bob.id());
    assertThat(tap.drain()).startsWith(Event.MessageCreated.of(first));
    restart();
    assertThat(bob.messages().get(first.id())).isEqualTo(first);
    assertMentions(bob, 2);
    assertMentions(cy, 1);
    bob.conversations().markRead(room, 1);
    assertMentions(bob, 1);
    bob.conversations().markRead(room, 3);
    assertMentions(bob, 0);
  }

  @Test
  void namingOneselfOrNobodyMentionsNobody() {
    bob.messages().send(room, atBob + " @" + tag);

    assertMentions(bob, 0);
    assertMentions(cy, 0);
    assertThat(bob.notifications().list(PageRequest.all()).items()).isEmpty();
  }

  @Test
  void oneWhoIsNotInIsNotMentionedNotEvenOnJoining() {
    ada.messages().send(room, atBob);
    bob.rooms().leave(room);
    var old = ada.messages().send(room, "absent");
    ada.messages().send(room, atBob);
    ada.messages().send(cy.id(), atBob);
    assertThat(bob.conversations().totalUnread().mentions()).isZero();
    assertThat(bob.notifications().list(PageRequest.all()).items()).isEmpty();

    bob.rooms().join(room);
    ada.messages().edit(old.id(), atBob);

    assertMentions(bob, 0);
    assertThat(bob.notifications().list(PageRequest.all()).items()).isEmpty();
  }

  @Test
  void anEditOrADeletionCorrectsIt() {
    var id = ada.messages().send(room, "nobody yet").id();

    ada.messages().edit(id, atBob);
    assertMentions(bob, 1);
    ada.messages().edit(id, atBob + " " + atCy);
    ada.messages().react(id, "👍");
    assertMentions(bob, 1);
    assertThat(ada.messages().edit(id, atCy).mentions()).containsExactly(cy.id());
    assertMentions(bob, 0);
    assertMentions(cy, 1);
    assertThat(ada.messages().delete(id).mentions()).isEmpty();
    assertMentions(cy, 0);
  }

  @Test
  void editingAMentionIntoWhatWasReadMakesNothingUnread() {
    var message = ada.messages().send(room, "hi");
    bob.conversations().markRead(room, message.seq());

    ada.messages().edit(message.id(), atBob);

    assertMentions(bob, 0);
  }

  @Test
  void mentionsThatAreSentTogetherAreEachCounted() {
    sendAll(
        ada, IntStream.range(0, 30).mapToObj(i -> draft(room, i % 3 == 0 ? atBob : atCy)).toList());

    assertMentions(bob, 10);
    assertMentions(cy, 20);
  }

  private void assertMentions(Actor reader, long count) {
    assertThat(reader.conversations().get(room).unreadMentions()).isEqualTo(count);
    assertThat(reader.conversations().totalUnread().mentions()).isEqualTo(count);
    assertThat(reader.notifications().list(PageRequest.all()).items())
        .filteredOn(one -> one.kind() == Notification.Kind.MENTION && !one.isRead())
        .hasSize((int) count);
  }
}
