package chat.parlor.testkit.internal.event;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.event.Listener;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.site.Change;
import chat.parlor.testkit.internal.site.Tap;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** Which changes reach a subscription, and how it begins and ends. */
public abstract class SubscriptionBehaviour extends Behaviour {
  @Test
  void everyDeviceOfEveryMemberGetsEachChangeOnceAndInOrder() {
    var room = roomWith(bob);
    var taps = List.of(tap(ada), tap(bob), tap(bob));
    taps.forEach(Tap::drain);
    var outsider = tap(cy);

    var sent = ada.messages().send(room, "first");
    var edited = ada.messages().edit(sent.id(), "second");
    var deleted = ada.messages().delete(sent.id());

    for (var tap : taps) {
      assertThat(tap.drain())
          .containsExactly(
              Event.MessageCreated.of(sent),
              Event.MessageEdited.of(edited),
              Event.MessageDeleted.of(deleted));
    }
    assertThat(outsider.drain()).isEmpty();
  }

  @Test
  void allRecipientsAreHandedTheSameObject() {
    var room = roomWith(bob);
    var one = tap(ada).recorder();
    var other = tap(bob).recorder();

    ada.messages().send(room, "hi");

    assertThat(one.awaitEvent(Event.MessageCreated.class))
        .isSameAs(other.awaitEvent(Event.MessageCreated.class));
  }

  @Test
  void aRoomJoinedLaterBeginsWithTheJoiningAndEndsWithTheLeaving() {
    var room = roomWith();
    var tap = tap(bob);

    ada.messages().send(room, "before");
    bob.rooms().join(room);
    var during = ada.messages().send(room, "during");
    bob.rooms().leave(room);
    ada.messages().send(room, "after");
    ada.messages().edit(during.id(), "edited after");
    ada.conversations().markRead(room, 3);
    ada.conversations().typing(room);

    var events = tap.drain();
    assertThat(events).hasSize(3);
    assertThat(Change.among(events))
        .containsExactly(
            new Change(room, 3, "joined"),
            new Change(room, 4, "created"),
            new Change(room, 5, "left"));
  }

  @Test
  void aRemovedMemberHearsNothingUntilJoiningAgain() {
    var room = roomWith(bob);
    var tap = tap(bob);

    ada.rooms().remove(room, bob.id());
    ada.messages().send(room, "behind his back");
    bob.rooms().join(room);
    ada.messages().send(room, "welcome");

    assertThat(tap.drainChanges())
        .containsExactly(
            new Change(room, 3, "left"),
            new Change(room, 5, "joined"),
            new Change(room, 6, "created"));
  }

  @Test
  void membersAreToldWhoCameAndWent() {
    var room = roomWith();
    var recorder = tap(ada).recorder();

    bob.rooms().join(room);
    var membership = bob.conversations().get(room).membership();
    var at = tick();
    bob.rooms().leave(room);

    var joined = recorder.awaitEvent(Event.MemberJoined.class).member();
    assertThat(joined.user().username()).isEqualTo(ada.people().get(bob.id()).username());
    assertThat(joined.membership()).isEqualTo(membership);
    assertThat(recorder.awaitEvent(Event.MemberLeft.class).member().membership())
        .isEqualTo(membership.toBuilder().leftAt(at).rev(3).build());
  }

  @Test
  void aRoomCreatedLaterIsCovered() {
    var tap = tap(ada);

    var room = privateRoom();
    ada.messages().send(room, "hi");

    assertThat(tap.drainChanges())
        .containsExactly(new Change(room, 1, "joined"), new Change(room, 2, "created"));
  }

  @Test
  void aFirstDirectMessageReachesBothSidesAfterTheirJoining() {
    var taps = List.of(tap(ada), tap(bob));

    var message = ada.messages().send(bob.id(), "hi");

    for (var tap : taps) {
      var changes = tap.drainChanges();
      assertThat(changes).extracting(Change::what).startsWith("joined").containsOnlyOnce("created");
      assertThat(changes).endsWith(new Change(message.conversationId(), message.rev(), "created"));
    }
  }

  @Test
  void aListenerIsOpenedFirstAndEndedLastAndOnce() {
    var room = roomWith();
    var calls = new CopyOnWriteArrayList<String>();
    var subscription =
        ada.subscribe(
            new Listener() {
              @Override
              public void onOpen() {
                calls.add("open");
              }

              @Override
              public void onEvent(Event event) {
                calls.add("event");
              }

              @Override
              public void onEnd(EndReason reason) {
                calls.add(reason.name());
              }
            });
    assertThat(subscription.isOpen()).isTrue();
    ada.messages().send(room, "on its way");

    subscription.close();
    assertThat(subscription.isOpen()).isFalse();
    subscription.close();
    ada.messages().send(room, "too late");
    site.stop();

    Waits.eventually(() -> assertThat(calls).containsExactly("open", "event", "CLOSED"));
  }

  @Test
  void whatAnEventTellsCanAlreadyBeReadAndAListenerMayWrite() {
    var room = roomWith(bob);
    var recorder = tap(ada).recorder();
    Listener echo =
        event -> {
          if (event instanceof Event.MessageCreated created
              && created.message().senderId().equals(ada.id())) {
            bob.messages()
                .send(room, "echo " + bob.messages().get(created.message().id()).content());
          }
        };

    try (var subscription = bob.subscribe(echo)) {
      ada.messages().send(room, "hi");

      assertThat(recorder.awaitEvents(Event.MessageCreated.class, 2))
          .extracting(event -> event.message().content())
          .containsExactly("hi", "echo hi");
    }
  }
}
