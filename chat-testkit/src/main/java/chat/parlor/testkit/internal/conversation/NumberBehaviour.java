package chat.parlor.testkit.internal.conversation;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import chat.parlor.Actor;
import chat.parlor.application.message.Forward;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.Circle;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Finding things by number, and many at once. Who may is in {@code permissions.txt}. */
public abstract class NumberBehaviour extends Behaviour {
  @Test
  void aNumberLeadsToItsOwnThingAndToNoOtherKind() {
    var room = roomWith(bob);
    var message = ada.messages().send(room, "hello");
    var numbers = bob.numbers();

    assertThat(numbers.user(numberOf(ada))).isEqualTo(ada.id());
    assertThat(numbers.conversation(numberOf(room))).isEqualTo(room);
    assertThat(numbers.message(message.number())).isEqualTo(message.id());
    assertThat(numbers.ofConversations(List.of(room, nowhere, room)))
        .containsExactly(entry(room, numberOf(room)));
    assertRefused("user_not_found", () -> numbers.user(message.number()));
    assertRefused("conversation_not_found", () -> numbers.conversation(numberOf(ada)));
    assertRefused("message_not_found", () -> numbers.message(numberOf(room)));
  }

  @Test
  void whatIsPrivateIsRefusedInTheSameWordsAsWhatDoesNotExist() {
    var room = privateRoom();
    long secret = ada.messages().send(room, "secret").number();

    for (long unused : List.of(0L, -1L, Long.MAX_VALUE)) {
      assertThat(catchThrowable(() -> bob.numbers().message(secret)))
          .hasMessage(catchThrowable(() -> bob.numbers().message(unused)).getMessage());
      assertThat(catchThrowable(() -> bob.numbers().conversation(numberOf(room))))
          .hasMessage(catchThrowable(() -> bob.numbers().conversation(unused)).getMessage());
    }
  }

  @Test
  void theNumbersOfADeletedRoomLeadNowhere() {
    var room = roomWith();
    long number = numberOf(room);
    long message = ada.messages().send(room, "hello").number();
    ada.rooms().delete(room);

    assertRefused("conversation_not_found", () -> ada.numbers().conversation(number));
    assertRefused("message_not_found", () -> ada.numbers().message(message));
    assertThat(ada.numbers().ofConversations(List.of(room))).isEmpty();
  }

  @Test
  void numbersAndSeqsLeadToEachOtherPastHiddenMessages() {
    var room = roomWith(bob);
    assertThat(bob.numbers().lastSeqBelow(room, Long.MAX_VALUE)).isZero();
    var sent = sendMany(ada, room, 5);
    bob.messages().hide(sent.get(2).id());

    for (var message : sent) {
      assertThat(bob.numbers().ofSeq(room, message.seq())).hasValue(message.number());
      assertThat(bob.numbers().lastSeqBelow(room, message.number())).isEqualTo(message.seq() - 1);
      assertThat(bob.numbers().lastSeqBelow(room, message.number() + 1)).isEqualTo(message.seq());
    }
    assertThat(bob.numbers().lastSeqBelow(room, Long.MAX_VALUE)).isEqualTo(5);
    assertThat(bob.numbers().lastSeqBelow(room, -1)).isZero();
    assertThat(bob.numbers().ofSeq(room, 0)).isEmpty();
    assertThat(bob.numbers().ofSeq(room, 6)).isEmpty();
  }

  @Test
  void manyUsersComeInTheOrderAskedWithoutTheDeleted() {
    var numbers = List.of(numberOf(bob), -1L, numberOf(cy), numberOf(ada), numberOf(bob));
    cy.delete();

    assertThat(ada.numbers().users(numbers).values()).containsExactly(bob.id(), ada.id());
    assertRefused("user_not_found", () -> ada.numbers().user(numbers.get(2)));
  }

  @Test
  void manyProfilesKeepTheirPrivacyAndIncludeWhatIsLeftOfTheDeleted() {
    var update = ProfileUpdate.empty().withAvatarUrl("me.png");
    ada.profile().update(update);
    bob.profile().update(update.withAvatarShownTo(Circle.NOBODY));
    cy.delete();

    var found = ada.people().getAll(List.of(ada.id(), bob.id(), cy.id(), nobody, bob.id()));

    assertThat(found).containsOnlyKeys(ada.id(), bob.id(), cy.id());
    assertThat(found.values()).flatMap(user -> user.avatarUrl().stream().toList()).hasSize(1);
    assertThat(found.values())
        .filteredOn(user -> user.isDeleted())
        .map(user -> user.id())
        .containsExactly(cy.id());
    assertThat(found).containsEntry(bob.id(), ada.people().get(bob.id()));
  }

  @Test
  void sourcesAreKnownThroughAMessageThatNamesThemAndOnlySo() {
    var room = roomWith(bob);
    var original = ada.messages().send(privateRoom(), "original");
    var copy = ada.messages().forward(Forward.of(original.id(), List.of(room))).get(0).message();
    var reply = ada.messages().send(draft(room, "reply").withReplyTo(copy.id())).message();

    assertThat(bob.numbers().ofSources(List.of(copy.id(), reply.id())))
        .containsOnly(entry(original.id(), original.number()), entry(copy.id(), copy.number()));
    assertThat(bob.numbers().ofSources(List.of(original.id()))).isEmpty();

    bob.messages().hide(copy.id());

    assertThat(bob.numbers().ofSources(List.of(copy.id()))).isEmpty();
    assertThat(bob.numbers().message(copy.number())).isEqualTo(copy.id());
  }

  private static long numberOf(Actor actor) {
    return actor.people().get(actor.id()).number();
  }

  private long numberOf(ConversationId room) {
    return ada.rooms().get(room).conversation().number();
  }
}
