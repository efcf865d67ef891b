package chat.parlor.testkit.internal.event;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.conversation.Changes;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.site.Replica;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A client that was away learns what changed. */
public abstract class CatchUpBehaviour extends Behaviour {
  private ConversationId room;

  @BeforeEach
  void createRoom() {
    room = roomWith(bob);
  }

  @Test
  void syncGivesTheRevOfEveryPresentMembership() {
    var message = ada.messages().send(room, "hi");
    var direct = cy.messages().send(bob.id(), "psst");
    bob.rooms().leave(roomWith(bob));
    roomWith();

    assertThat(bob.conversations().sync().revs())
        .containsOnly(entry(room, message.rev()), entry(direct.conversationId(), direct.rev()));
  }

  @Test
  void oldMessagesThatWereEditedOrDeletedComeAgainEvenAfterARestart() {
    var old = sendMany(ada, room, 3);
    var saved = bob.conversations().sync();
    var deleted = ada.messages().delete(old.get(1).id());
    ada.messages().edit(old.get(0).id(), "once");
    var added = ada.messages().send(room, "new");
    var edited = ada.messages().edit(old.get(0).id(), "twice");
    restart();

    var changes = bob.conversations().changes(room, old.get(2).rev());

    assertThat(bob.conversations().sync().epoch()).isNotBlank().isEqualTo(saved.epoch());
    assertThat(changes.messages()).containsExactly(deleted, added, edited);
    assertThat(changes.members()).isEmpty();
    assertThat(changes.rev()).isEqualTo(edited.rev());
    assertThat(changes.more()).isFalse();
    assertThat(changes.conversation().unreadCount()).isEqualTo(3);
  }

  @Test
  void joinersAndLeaversComeInTheirPresentStates() {
    var dee = site.newActor("dee");
    long since = rev(bob, room);
    cy.rooms().join(room);
    dee.rooms().join(room);
    var at = tick();
    cy.rooms().leave(room);

    assertThat(bob.conversations().changes(room, since).members())
        .extracting(member -> member.user().id(), member -> member.membership().leftAt())
        .containsExactly(tuple(dee.id(), Optional.empty()), tuple(cy.id(), Optional.of(at)));
  }

  @Test
  void aClientThatIsUpToDateGetsNothing() {
    long rev = ada.messages().send(room, "hi").rev();
    ada.conversations().markRead(room, 1);

    var changes = bob.conversations().changes(room, rev);

    assertThat(changes.messages()).isEmpty();
    assertThat(changes.members()).isEmpty();
    assertThat(changes).returns(rev, Changes::rev).returns(false, Changes::more);
  }

  @Test
  void theLimitCountsMessagesAndMembersTogether() {
    var first = ada.messages().send(room, "first");
    cy.rooms().join(room);
    var second = ada.messages().send(room, "second");

    var cut = bob.conversations().changes(room, first.rev() - 1, 2);
    var exact = bob.conversations().changes(room, first.rev() - 1, 3);

    assertThat(cut.messages()).containsExactly(first);
    assertThat(cut.members()).hasSize(1);
    assertThat(cut).returns(first.rev() + 1, Changes::rev).returns(true, Changes::more);
    assertThat(exact).returns(second.rev(), Changes::rev).returns(false, Changes::more);
  }

  @Test
  void theDefaultLimitIs500() {
    long since = rev(bob, room);
    var sent = sendMany(ada, room, 501);

    assertThat(bob.conversations().changes(room, since).messages()).isEqualTo(sent.subList(0, 500));
    assertThat(bob.conversations().changes(room, since, 1_000).messages()).isEqualTo(sent);
  }

  @Test
  void pagesOfAnySizeAddUpToAFreshFetch() {
    var sent = sendMany(ada, room, 4);
    cy.rooms().join(room);
    ada.messages().edit(sent.get(0).id(), "edited");
    cy.messages().send(room, "hi");
    ada.rooms().remove(room, cy.id());
    ada.messages().delete(sent.get(2).id());

    for (int limit = 1; limit <= 4; limit++) {
      var replica = new Replica(room);
      replica.catchUp(bob, limit);
      replica.assertEqualsAFreshFetchBy(bob);
    }
  }

  @Test
  void whatArrivesLiveWhileCatchingUpLeavesNoHole() {
    var old = sendMany(ada, room, 6);
    var tap = tap(bob);
    var replica = new Replica(room);
    assertThat(replica.pull(bob, 4)).isTrue();

    ada.messages().send(room, "live");
    ada.messages().edit(old.get(0).id(), "already fetched");
    ada.messages().delete(old.get(4).id());
    tap.drain().forEach(replica::apply);
    replica.catchUp(bob, 2);

    replica.assertEqualsAFreshFetchBy(bob);
  }

  @Test
  void aCursorFromTheFutureAndBadArgumentsAreRefused() {
    assertRefused("cursor_ahead", () -> bob.conversations().changes(room, rev(bob, room) + 1));
    assertInvalid("since", () -> bob.conversations().changes(room, -1));
    assertInvalid("limit", () -> bob.conversations().changes(room, 0, 0));
    assertInvalid("limit", () -> bob.conversations().changes(room, 0, 1_001));
  }
}
