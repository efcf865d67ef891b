package chat.parlor.testkit.internal.message;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.event.Event;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Replies, and the threads that they make. */
public abstract class ThreadBehaviour extends Behaviour {
  private ConversationId room;
  private Message root;

  @BeforeEach
  void startThread() {
    room = roomWith(bob);
    root = ada.messages().send(room, "root");
  }

  @Test
  void aReplyIsAMessageOfTheConversationThatNamesWhatItAnswers() {
    var tap = passiveTap(ada);

    var reply = reply(root, "yes");

    assertThat(reply.replyToId()).contains(root.id());
    assertThat(tap.drain()).containsExactly(Event.MessageCreated.of(reply));
    assertThat(ada.conversations().changes(room, root.rev()).messages()).containsExactly(reply);
    assertThat(transcript(ada, room)).containsExactly(root, reply);
  }

  @Test
  void onlyAMessageOfTheSameConversationCanBeAnswered() {
    var readable = bob.messages().send(roomWith(bob), "elsewhere").id();
    var secret = ada.messages().send(privateRoom(), "secret").id();

    for (var id : List.of(readable, secret, new MessageId(UUID.randomUUID()))) {
      assertInvalid("reply_to_id", () -> bob.messages().send(draft(room, "re").withReplyTo(id)));
    }
    assertThat(transcript(ada, room)).containsExactly(root);
  }

  @Test
  void aRefusedReplyOpensNoDirectConversation() {
    var draft = Draft.of(Target.user(cy.id()), "re").withReplyTo(root.id());

    assertInvalid("reply_to_id", () -> bob.messages().send(draft));
    assertThat(cy.conversations().sync().revs()).isEmpty();
  }

  @Test
  void aThreadIsReadBreadthFirstWithEachLevelOldestFirst() {
    var a = reply(root, "a");
    var b = reply(root, "b");
    var b1 = reply(b, "b1");
    reply(b1, "b1x");
    reply(ada.messages().send(room, "unrelated"), "unrelated too");
    reply(a, "a1");
    reply(root, "c");
    restart();

    for (int limit : List.of(1, 2, 7)) {
      assertThat(thread(root, limit)).containsExactly("root", "a", "b", "c", "b1", "a1", "b1x");
    }
    assertThat(thread(b, 2)).containsExactly("b", "b1", "b1x");
    Pages.assertRefusesBadCursors(page -> ada.messages().thread(root.id(), page));
  }

  @Test
  void aDeletedMessageKeepsItsPlaceAndItsReplies() {
    var middle = reply(root, "middle");
    reply(middle, "leaf");
    ada.messages().delete(middle.id());
    ada.messages().delete(root.id());

    assertThat(thread(root, 2)).containsExactly("", "", "leaf");
  }

  @Test
  void repliesThatArriveBetweenPagesRepeatAndDropNoOthers() {
    var a = reply(root, "a");
    reply(a, "a1");
    reply(a, "a2");
    var first = ada.messages().thread(root.id(), PageRequest.first(3));

    reply(root, "b");
    reply(a, "a3");

    var rest = PageRequest.first().after(first.next().orElseThrow());
    assertThat(ada.messages().thread(root.id(), rest).items())
        .extracting(Message::content)
        .containsExactly("a2", "a3");
  }

  @Test
  void aChainDeeperThanAPageIsReadToItsEnd() {
    var chain = new ArrayList<>(List.of(root));
    for (int i = 0; i < 110; i++) chain.add(reply(chain.get(i), "r" + i));

    assertThat(Pages.walk(100, page -> ada.messages().thread(root.id(), page))).isEqualTo(chain);
  }

  private Message reply(Message to, String text) {
    return bob.messages().send(draft(to.conversationId(), text).withReplyTo(to.id())).message();
  }

  private List<String> thread(Message from, int limit) {
    return Pages.walk(limit, page -> ada.messages().thread(from.id(), page)).stream()
        .map(Message::content)
        .toList();
  }
}
