package chat.parlor.testkit.internal.event;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.event.SubscriptionOptions;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Who is online, and when the others were last seen. */
public abstract class PresenceBehaviour extends Behaviour {
  @Test
  void someoneWhoNeverSubscribedHasNeverBeenSeen() {
    bob.messages().send(ada.id(), "sending is not being online");

    assertThat(ada.people().presence(bob.id())).isEqualTo(Presence.offline(null));
    assertRefused("user_not_found", () -> ada.people().presence(nobody));
  }

  @Test
  void presenceIsTheSameWhereverItIsShown() {
    var room = roomWith(bob);
    var tap = tap(bob);
    assertBobIs(Presence.online(), room);

    var at = tick();
    tap.close();
    Waits.eventually(() -> assertBobIs(Presence.offline(at), room));

    tap(bob);
    assertBobIs(Presence.online(), room);
  }

  @Test
  void aUserIsOnlineUntilTheLastSubscriptionEnds() {
    var room = roomWith(bob);
    var watcher = tap(ada);
    var phone = tap(bob);
    var laptop = tap(bob);

    phone.close();
    assertThat(phone.recorder().awaitEnd()).isEqualTo(EndReason.CLOSED);
    var message = ada.messages().send(room, "still there?");
    assertThat(laptop.drain()).contains(Event.MessageCreated.of(message));
    assertThat(ada.people().presence(bob.id())).isEqualTo(Presence.online());

    var at = tick();
    laptop.close();
    assertThat(watcher.recorder().awaitEvents(Event.PresenceChanged.class, 2))
        .containsExactly(
            Event.PresenceChanged.of(bob.id(), Presence.online()),
            Event.PresenceChanged.of(bob.id(), Presence.offline(at)));
  }

  @Test
  void aComingIsToldOnceToThoseWhoShareAConversationAndToNobodyElse() {
    roomWith(bob);
    cy.rooms().leave(roomWith(bob, cy));
    ada.conversations().direct(bob.id());
    var sharing = tap(ada);
    var former = tap(cy);

    var own = tap(bob);

    assertThat(sharing.drain())
        .containsExactly(Event.PresenceChanged.of(bob.id(), Presence.online()));
    assertThat(former.drain()).isEmpty();
    assertThat(own.drain()).isEmpty();
  }

  @Test
  void aPassiveSubscriptionHearsAllAndLeavesNoTrace() {
    var room = roomWith(bob);
    var watcher = tap(ada);
    var passive = tap(bob, SubscriptionOptions.defaults().withPassive(true));

    var message = ada.messages().send(room, "hi");

    assertThat(passive.drain()).containsExactly(Event.MessageCreated.of(message));
    assertThat(ada.conversations().get(room).onlineCount()).isEqualTo(1);
    passive.close();
    assertThat(passive.recorder().awaitEnd()).isEqualTo(EndReason.CLOSED);
    assertThat(watcher.drain(Event.PresenceChanged.class)).isEmpty();
    assertBobIs(Presence.offline(null), room);
  }

  @Test
  void aPassiveSubscriptionKeepsNobodyOnline() {
    var room = roomWith(bob);
    tap(bob, SubscriptionOptions.defaults().withPassive(true));

    tap(bob).close();

    Waits.eventually(() -> assertBobIs(Presence.offline(now()), room));
  }

  @Test
  void theOnlineCountIsOfMembersAndNotOfDevices() {
    var room = roomWith(bob);
    Stream.of(ada, bob, bob, cy).forEach(this::tap);
    assertThat(ada.conversations().get(room).onlineCount()).isEqualTo(2);

    cy.rooms().join(room);
    assertThat(ada.conversations().get(room).onlineCount()).isEqualTo(3);

    bob.rooms().leave(room);
    assertThat(ada.conversations().list())
        .filteredOn(view -> view.id().equals(room))
        .extracting(ConversationView::onlineCount)
        .containsExactly(2);
  }

  @Test
  void afterARestartNobodyIsOnlineAndEachWasLastSeenWhenTheyWent() {
    var room = roomWith(bob);
    var early = now();
    tap(cy).close();
    Waits.eventually(() -> assertThat(ada.people().presence(cy.id()).isOnline()).isFalse());
    tap(bob);
    var stopped = tick();
    site.stop();
    tick();

    restart();

    assertThat(ada.people().presence(cy.id())).isEqualTo(Presence.offline(early));
    assertBobIs(Presence.offline(stopped), room);
    assertThat(ada.conversations().get(room).onlineCount()).isZero();
  }

  @Test
  void thePresenceOfManyComesInTheOrderAskedWithoutThoseWhoDoNotExist() {
    tap(bob);
    tap(cy).close();
    Waits.eventually(() -> assertThat(ada.people().presence(cy.id()).isOnline()).isFalse());

    assertThat(ada.people().presence(List.of(cy.id(), nobody, ada.id(), bob.id(), cy.id())))
        .containsExactly(
            entry(cy.id(), Presence.offline(now())),
            entry(ada.id(), Presence.offline(null)),
            entry(bob.id(), Presence.online()));
    assertThat(ada.people().presence(List.of())).isEmpty();
  }

  @Test
  void thePresenceOfAtMostAHundredIsAskedForAtOnce() {
    var ids = Stream.generate(UUID::randomUUID).limit(101).map(UserId::new).toList();

    assertThat(ada.people().presence(ids.subList(0, 100))).isEmpty();
    assertInvalid("user_ids", () -> ada.people().presence(ids));
  }

  private void assertBobIs(Presence expected, ConversationId room) {
    assertThat(ada.people().presence(bob.id())).isEqualTo(expected);
    assertThat(ada.rooms().members(room, PageRequest.all()).items().get(1).presence())
        .isEqualTo(expected);
    assertThat(ada.conversations().direct(bob.id()).other().orElseThrow().presence())
        .isEqualTo(expected);
  }
}
