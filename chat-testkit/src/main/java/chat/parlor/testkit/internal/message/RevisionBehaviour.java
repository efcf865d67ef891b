package chat.parlor.testkit.internal.message;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.site.Change;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Editing and deleting messages. */
public abstract class RevisionBehaviour extends Behaviour {
  private ConversationId room;
  private Message message;

  @BeforeEach
  void bobWrites() {
    room = roomWith(bob, cy);
    message = bob.messages().send(room, "first");
    tick();
  }

  @Test
  void anEditReplacesTheTextAndTakesARev() {
    var edited = bob.messages().edit(message.id(), "second");

    assertThat(edited)
        .isEqualTo(
            message.toBuilder().content("second").editedAt(now()).rev(message.rev() + 1).build());
    assertShownEverywhere(edited);
  }

  @Test
  void aDeletedMessageKeepsItsPlaceAndLosesItsText() {
    var deleted = bob.messages().delete(message.id());

    assertThat(deleted)
        .isEqualTo(message.toBuilder().content("").deletedAt(now()).rev(message.rev() + 1).build());
    assertShownEverywhere(deleted);
    assertThat(bob.messages().send(room, "next").seq()).isEqualTo(2);
  }

  @Test
  void theSameEditOrDeletionAgainChangesNothingAndTellsNobody() {
    var tap = tap(cy);
    assertThat(bob.messages().edit(message.id(), "first")).isEqualTo(message);
    var deleted = bob.messages().delete(message.id());
    tick();

    assertThat(bob.messages().delete(message.id())).isEqualTo(deleted);
    assertThat(tap.drainChanges()).containsExactly(new Change(room, message.rev() + 1, "deleted"));
  }

  @Test
  void onlyTheSenderEdits() {
    assertRefused("not_allowed", () -> ada.messages().edit(message.id(), "mine"));
    assertRefused("not_allowed", () -> cy.messages().edit(message.id(), "mine"));
    assertShownEverywhere(message);
  }

  @Test
  void theOwnerDeletesAnyMessageAndAPlainMemberDoesNot() {
    assertRefused("not_allowed", () -> cy.messages().delete(message.id()));
    assertThat(ada.messages().delete(message.id()).isDeleted()).isTrue();
  }

  @Test
  void aDeletedMessageCannotBeEdited() {
    bob.messages().delete(message.id());

    assertRefused("message_deleted", () -> bob.messages().edit(message.id(), "back"));
  }

  @Test
  void anEditHasTheLimitsOfASend() {
    assertInvalid("content", () -> bob.messages().edit(message.id(), " "));
    assertInvalid("content", () -> bob.messages().edit(message.id(), "x".repeat(5_001)));
    UNSTORABLE.forEach(
        text -> assertInvalid("content", () -> bob.messages().edit(message.id(), text)));
    assertShownEverywhere(bob.messages().edit(message.id(), "😀".repeat(5_000)));
  }

  @Test
  void aSenderWhoLeftCannotReachTheMessage() {
    bob.rooms().leave(room);

    assertOutOfBobsReach("not_member", message.id());
  }

  @Test
  void aPrivateMessageIsLikeOneThatDoesNotExist() {
    assertOutOfBobsReach("message_not_found", ada.messages().send(privateRoom(), "hush").id());
    assertOutOfBobsReach("message_not_found", ada.messages().send(cy.id(), "hush").id());
    assertOutOfBobsReach("message_not_found", new MessageId(UUID.randomUUID()));
  }

  private void assertOutOfBobsReach(String code, MessageId id) {
    assertRefused(code, () -> bob.messages().get(id));
    assertRefused(code, () -> bob.messages().edit(id, "mine"));
    assertRefused(code, () -> bob.messages().delete(id));
  }

  private void assertShownEverywhere(Message expected) {
    assertThat(cy.messages().get(expected.id())).isEqualTo(expected);
    assertThat(cy.messages().history(room)).containsExactly(expected);
    assertThat(cy.conversations().changes(room, 0).messages()).containsExactly(expected);
    assertThat(cy.conversations().get(room).lastMessage()).contains(expected);
    assertThat(cy.conversations().list().get(0).lastMessage()).contains(expected);
  }
}
