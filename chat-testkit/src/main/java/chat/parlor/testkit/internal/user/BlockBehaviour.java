package chat.parlor.testkit.internal.user;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.event.Event;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Target;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Tap;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a block stops, and what it leaves. */
public abstract class BlockBehaviour extends ApproachBehaviour {
  @Test
  void aBlockStopsMessagesAndInvitationsBothWaysUntilItIsLifted() {
    var adas = ada.messages().send(bob.id(), "earlier");
    var bobs = bob.messages().send(ada.id(), "earlier");
    ada.contacts().add(bob.id());
    ada.blocks().add(bob.id());
    ada.blocks().add(cy.id());

    assertOpening(ada, cy, "blocked");
    assertOpening(cy, ada, NOT_ACCEPTED);
    assertWriting(ada, bob, adas, "blocked");
    assertWriting(bob, ada, bobs, NOT_ACCEPTED);
    assertBringingIn(ada, bob, "blocked");
    assertBringingIn(bob, ada, NOT_ACCEPTED);

    ada.blocks().remove(bob.id());
    assertWriting(ada, bob, adas, ACCEPTED);
    assertWriting(bob, ada, bobs, ACCEPTED);
    assertBringingIn(bob, ada, ACCEPTED);
    assertOpening(cy, ada, NOT_ACCEPTED);
  }

  @Test
  void twoWhoBlockEachOtherMustBothRelent() {
    ada.blocks().add(bob.id());
    bob.blocks().add(ada.id());

    ada.blocks().remove(bob.id());
    assertOpening(ada, bob, NOT_ACCEPTED);

    bob.blocks().remove(ada.id());
    assertOpening(ada, bob, ACCEPTED);
  }

  @Test
  void aRetryOfASendFromBeforeABlockGivesItsMessageBack() {
    var draft = Draft.of(Target.user(ada.id()), "hello").withClientId("send");
    var first = bob.messages().send(draft).message();
    var forward = Forward.of(first.id(), List.of(first.conversationId())).withClientId("forward");
    var copy = bob.messages().forward(forward).get(0).message();

    ada.blocks().add(bob.id());

    assertThat(
            List.of(
                bob.messages().send(draft),
                Waits.result(bob.messages().sendAsync(draft)),
                bob.messages().forward(forward).get(0)))
        .extracting(Sent::message, Sent::isRetry)
        .containsExactly(tuple(first, true), tuple(first, true), tuple(copy, true));
    assertRefused(NOT_ACCEPTED, () -> bob.messages().send(draft.withClientId("new")));
  }

  @Test
  void acrossABlockOneStillReadsAndTakesBackWhatIsOnesOwn() {
    var adas = ada.messages().send(bob.id(), "hello");
    var bobs = bob.messages().send(ada.id(), "regretted");
    bob.messages().react(adas.id(), "👍");
    ada.blocks().add(bob.id());

    bob.conversations().markRead(adas.conversationId(), 2);
    bob.messages().unreact(adas.id(), "👍");
    bob.messages().delete(bobs.id());

    for (var reader : List.of(ada, bob)) {
      assertThat(transcript(reader, adas.conversationId()))
          .extracting(Message::content, Message::reactions)
          .containsExactly(tuple("hello", List.of()), tuple("", List.of()));
    }
  }

  @Test
  void inASharedRoomABlockStopsTypingBothWaysButNoMessage() {
    var room = roomWith(bob, cy);
    var all = List.of(ada, bob, cy);
    var taps = all.stream().map(this::passiveTap).toList();
    ada.blocks().add(bob.id());

    all.forEach(actor -> actor.conversations().typing(room));
    assertThat(taps.stream().map(BlockBehaviour::typists))
        .containsExactly(List.of(cy.id()), List.of(cy.id()), List.of(ada.id(), bob.id()));
    var message = bob.messages().send(room, "still here");
    assertThat(taps.get(0).drain()).containsExactly(Event.MessageCreated.of(message));

    ada.blocks().remove(bob.id());
    ada.conversations().typing(room);
    bob.conversations().typing(room);
    assertThat(taps.stream().limit(2).map(BlockBehaviour::typists))
        .containsExactly(List.of(bob.id()), List.of(ada.id()));
  }

  @Test
  void aBlockHidesPresenceFromTheOneWhoIsBlocked() {
    var sight = new Sightings(site, bob, ada);
    var room = roomWith(bob);
    tap(ada);
    var tap = passiveTap(bob);
    assertThat(sight.counts().values()).containsOnly(1);

    ada.blocks().add(bob.id());
    assertThat(tap.drain(Event.PresenceChanged.class))
        .containsExactly(Event.PresenceChanged.of(ada.id(), Presence.offline(null)));
    assertThat(sight.counts().values()).containsOnly(0);
    assertThat(bob.people().presence(ada.id())).isEqualTo(Presence.offline(null));
    assertThat(bob.rooms().members(room, PageRequest.all()).items())
        .extracting(Member::presence)
        .containsOnly(Presence.offline(null));
    assertThat(cy.people().presence(ada.id())).isEqualTo(Presence.online());

    ada.blocks().remove(bob.id());
    assertThat(tap.drain()).containsExactly(Event.PresenceChanged.of(ada.id(), Presence.online()));
  }

  @Test
  void aBlockRevokesTheOpenInvitationsBetweenTheTwoAndNoOthers() {
    var room = privateRoom();
    var toBob = ada.invitations().invite(room, bob.id());
    var toAda = bob.invitations().invite(bob.rooms().create("bob's").id(), ada.id());
    var toCy = ada.invitations().invite(room, cy.id());
    var fromCy = cy.invitations().invite(cy.rooms().create("cy's").id(), bob.id());
    var taps = List.of(passiveTap(ada), passiveTap(bob));

    ada.blocks().add(bob.id());
    ada.blocks().remove(bob.id());

    for (var tap : taps) {
      assertThat(tap.drain(Event.InvitationUpdated.class))
          .extracting(event -> event.invitation().invitation())
          .extracting(Invitation::id, Invitation::status)
          .containsExactlyInAnyOrder(
              tuple(toBob.id(), InvitationStatus.REVOKED),
              tuple(toAda.id(), InvitationStatus.REVOKED));
    }
    assertRefused("invitation_closed", () -> bob.invitations().accept(toBob.id()));
    assertRefused("invitation_closed", () -> ada.invitations().accept(toAda.id()));
    assertThat(cy.invitations().accept(toCy.id()).isMember()).isTrue();
    assertThat(bob.invitations().accept(fromCy.id()).isMember()).isTrue();
  }

  private static List<UserId> typists(Tap tap) {
    return tap.drain(Event.Typing.class).stream().map(Event.Typing::userId).toList();
  }
}
