package chat.parlor.testkit.internal.event;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.PageRequest;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.EventRecorder;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

/** A host's sight of all that is committed. */
public abstract class CommitsBehaviour extends Behaviour {
  @Test
  void theHostHearsEveryCommittedChangeOnceInOrderAndNothingPrivateToAView() {
    var events = new EventRecorder();
    try (var subscription = parlor().commits().subscribe(events)) {
      var room = privateRoom();
      bob.invitations().accept(ada.invitations().invite(room, bob.id()).invitation().id());
      var keyed = draft(room, "hello").withClientId("1");
      var message = ada.messages().send(keyed).message();
      ada.messages().send(keyed);
      assertRefused("conversation_not_found", () -> cy.messages().send(room, "refused"));
      bob.conversations().typing(room);
      bob.conversations().markRead(room, message.seq());
      bob.messages().react(message.id(), "👍");
      bob.messages().hide(message.id());
      ada.messages().edit(message.id(), "edited");
      ada.profile().update(ProfileUpdate.empty().withBio("new"));
      ada.rooms().delete(room);

      events.awaitEvent(Event.ConversationDeleted.class);
      assertThat(events.events())
          .extracting(event -> event.getClass().getSimpleName())
          .containsExactly(
              "MemberJoined",
              "InvitationUpdated",
              "MemberJoined",
              "InvitationUpdated",
              "MessageCreated",
              "Receipt",
              "MessageUpdated",
              "MessageEdited",
              "UserUpdated",
              "ConversationDeleted");
      assertThat(events.awaitEvent(Event.MessageCreated.class).message()).isEqualTo(message);
    }
    assertThat(events.awaitEnd()).isEqualTo(EndReason.CLOSED);
  }

  @Test
  void aListenerThatBlocksStallsNoWriteAndEndsWhenParlorStops() {
    var room = roomWith();
    var released = new CountDownLatch(1);
    var events = new EventRecorder();
    parlor().commits().subscribe(event -> Waits.block(released));
    parlor().commits().subscribe(events);

    sendMany(ada, room, 50);

    assertThat(events.awaitEvents(Event.MessageCreated.class, 50))
        .extracting(event -> event.message().seq())
        .isEqualTo(range(1, 50));
    released.countDown();
    restart();
    assertThat(events.awaitEnd()).isEqualTo(EndReason.STOPPING);
  }

  @Test
  void theHostCatchesUpFromTheRevsThatItKept() {
    var room = privateRoom();
    var old = ada.messages().send(room, "old");
    var direct =
        ada.messages().send(Draft.of(Target.user(bob.id()), "direct")).message().conversationId();
    ada.messages().send(room, "new");
    ada.rooms().add(room, bob.id());
    var edited = ada.messages().edit(old.id(), "edited");
    var commits = parlor().commits();

    var first = commits.messages(room, old.rev(), 1);

    assertThat(first).extracting(Message::content).containsExactly("new");
    assertThat(commits.messages(room, first.get(0).rev(), 10)).containsExactly(edited);
    assertThat(commits.messages(room, edited.rev(), 10)).isEmpty();
    assertThat(commits.memberships(room, old.rev(), 10))
        .extracting(Membership::userId)
        .containsExactly(bob.id());
    var all = commits.conversations(PageRequest.all()).items();
    assertThat(all).extracting(Conversation::id).endsWith(room, direct);
    assertThat(all.get(all.size() - 2).rev()).isEqualTo(edited.rev());
    assertRefused("cursor_ahead", () -> commits.messages(room, edited.rev() + 1, 10));
    assertRefused("invalid_input", () -> commits.messages(room, 0, 0));
    assertRefused("conversation_not_found", () -> commits.memberships(nowhere, 0, 10));
  }
}
