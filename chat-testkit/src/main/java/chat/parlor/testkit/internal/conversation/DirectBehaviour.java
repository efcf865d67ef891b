package chat.parlor.testkit.internal.conversation;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Target;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.site.Behaviour;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The one conversation of a pair, and when its messages were delivered and read. */
public abstract class DirectBehaviour extends Behaviour {
  @Test
  void aPairHasOneConversationWhoeverAsks() {
    var opened = ada.conversations().direct(bob.id());
    var found = bob.conversations().direct(ada.id());

    assertThat(found.conversation())
        .isEqualTo(opened.conversation())
        .returns(ConversationKind.DIRECT, Conversation::kind)
        .returns(2, Conversation::memberCount)
        .returns(false, Conversation::isPublic)
        .returns(Optional.empty(), Conversation::name);
    assertThat(opened.other().orElseThrow().user().id()).isEqualTo(bob.id());
    assertThat(found.other().orElseThrow().membership()).isEqualTo(opened.membership());
    assertThat(List.of(opened, found))
        .extracting(view -> view.membership().role())
        .containsOnly(Role.MEMBER);
    assertThat(ada.conversations().direct(cy.id()).id()).isNotEqualTo(opened.id());
  }

  @Test
  void theFirstMessageMakesTheConversation() {
    var hello = ada.messages().send(bob.id(), "hello");
    var reply = bob.messages().send(hello.conversationId(), "hi");

    assertThat(hello.receiverId()).contains(bob.id());
    assertThat(reply.receiverId()).contains(ada.id());
    assertThat(historyWith(ada, bob.id())).containsExactly(reply, hello);
    assertThat(historyWith(bob, ada.id())).containsExactly(reply, hello);
  }

  @Test
  void neitherReadingNorARefusedSendMakesIt() {
    assertThat(historyWith(ada, bob.id())).isEmpty();
    assertInvalid("content", () -> ada.messages().send(bob.id(), " "));

    assertThat(ada.conversations().list()).isEmpty();
    assertThat(bob.conversations().list()).isEmpty();
  }

  @Test
  void theOtherSideIsSomeoneElseWhoExists() {
    Map.of(ada.id(), "direct_with_self", nobody, "user_not_found")
        .forEach(
            (other, code) -> {
              assertRefused(code, () -> ada.conversations().direct(other));
              assertRefused(code, () -> ada.messages().send(other, "hi"));
              assertRefused(code, () -> historyWith(ada, other));
            });
  }

  @Test
  void whoeverOpenedItCannotDeleteTheOthersMessages() {
    ada.conversations().direct(bob.id());
    var message = bob.messages().send(ada.id(), "mine");

    assertRefused("not_allowed", () -> ada.messages().delete(message.id()));
  }

  @Test
  void eachMessageKeepsTheTimesAtWhichTheMarkersFirstReachedIt() {
    var id = ada.conversations().direct(bob.id()).id();
    sendMany(ada, id, 5);
    var first = Optional.of(tick());
    bob.conversations().markDelivered(id, 2);
    var second = Optional.of(tick());
    bob.conversations().markRead(id, 1);
    var third = Optional.of(tick());
    bob.conversations().markRead(id, 3);
    var fourth = Optional.of(tick());
    bob.conversations().markDelivered(id, 4);
    tick();
    bob.conversations().markRead(id, 2);

    var never = Optional.empty();
    var history = transcript(ada, id);
    assertThat(history)
        .extracting(Message::deliveredAt, Message::readAt)
        .containsExactly(
            tuple(first, second),
            tuple(first, third),
            tuple(third, third),
            tuple(fourth, never),
            tuple(never, never));
    assertThat(transcript(bob, id)).isEqualTo(history);
    assertThat(history)
        .allSatisfy(each -> assertThat(ada.messages().get(each.id())).isEqualTo(each));
  }

  @Test
  void theTimesAreShownWhereverTheMessageIs() {
    var sent = ada.messages().send(bob.id(), "hi");
    var id = sent.conversationId();
    var at = tick();
    bob.conversations().markRead(id, 1);
    var read = sent.toBuilder().deliveredAt(at).readAt(at).build();

    assertThat(ada.conversations().get(id).lastMessage()).contains(read);
    assertThat(ada.conversations().list().get(0).lastMessage()).contains(read);
    assertThat(ada.conversations().changes(id, 0).messages()).containsExactly(read);
    assertThat(ada.conversations().get(id).other().orElseThrow().membership().readSeq())
        .isEqualTo(1);
    assertThat(ada.messages().edit(sent.id(), "edited").readAt()).contains(at);
    assertThat(ada.messages().delete(sent.id()).readAt()).contains(at);
  }

  @Test
  void aMessageIsNeverReadBeforeItWasSent() {
    var sent = ada.messages().send(bob.id(), "hi");
    site.clock().advance(Duration.ofHours(-1));
    try {
      bob.conversations().markRead(sent.conversationId(), 1);
    } finally {
      site.clock().advance(Duration.ofHours(1));
    }

    assertThat(ada.messages().get(sent.id()).readAt()).contains(sent.createdAt());
  }

  @Test
  void onlyTheReceiversMarkersCount() {
    var fromAda = ada.messages().send(bob.id(), "hello");
    var fromBob = bob.messages().send(ada.id(), "hi");
    var at = tick();

    ada.conversations().markRead(fromAda.conversationId(), 2);

    assertThat(transcript(ada, fromAda.conversationId()))
        .containsExactly(fromAda, fromBob.toBuilder().deliveredAt(at).readAt(at).build());
  }

  @Test
  void aRoomsMessagesHaveNoSuchTimes() {
    var room = roomWith(bob);
    var message = ada.messages().send(room, "hi");

    bob.conversations().markRead(room, 1);

    assertThat(transcript(ada, room)).containsExactly(message);
  }

  private static List<Message> historyWith(Actor reader, UserId other) {
    return reader
        .messages()
        .history(Target.user(other), HistoryQuery.all(), PageRequest.first())
        .items();
  }
}
