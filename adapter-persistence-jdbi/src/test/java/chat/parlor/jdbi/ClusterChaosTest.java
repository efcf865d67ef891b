package chat.parlor.jdbi;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.event.Event;
import chat.parlor.application.event.Subscription;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.EventRecorder;
import chat.parlor.testkit.internal.Waits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random changes on two nodes, over a bus that loses a share of its packets, while users subscribe
 * anew on either. Each subscription must hear every change that is its own, in order, or end.
 */
class ClusterChaosTest {
  private static final int STEPS = Boolean.getBoolean("parlor.long") ? 10_000 : 600;

  private final Switchboard board = new Switchboard();
  private final Nodes nodes = new Nodes(builder -> builder.backplane(board));
  private final Random random = new Random(7);
  private final List<UserId> users =
      IntStream.range(0, 4).mapToObj(i -> nodes.newUser("user" + i)).toList();
  private final List<ConversationId> rooms =
      IntStream.range(0, 3).mapToObj(i -> nodes.one.ada().rooms().create("room").id()).toList();
  private final Map<ConversationId, Set<UserId>> members = new HashMap<>();
  private final List<Message> sent = new ArrayList<>();
  private final List<Made> history = new ArrayList<>();
  private final Set<Join> joins = new HashSet<>();
  private final List<Listening> listenings = new ArrayList<>();

  private record Place(ConversationId room, long rev) {}

  private record Made(Place place, Set<UserId> audience) {}

  private record Join(Place place, UserId user) {}

  /** A subscription that opened when the history had this many changes. */
  private record Listening(
      UserId user, int from, EventRecorder events, Subscription subscription) {}

  @AfterEach
  void stop() {
    nodes.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 100})
  void everySubscriptionHearsAllOrEnds(int percentLost) {
    var losses = new Random(percentLost);
    board.lose(packet -> losses.nextInt(100) < percentLost);
    rooms.forEach(room -> members.put(room, new HashSet<>()));

    for (int i = 0; i < STEPS; i++) step();

    Waits.eventually(() -> listenings.forEach(this::check));
    assertThat(listenings.stream().mapToInt(one -> one.events().events().size()).sum())
        .isPositive();
  }

  private void step() {
    var node = (random.nextBoolean() ? nodes.one : nodes.other).parlor();
    var ada = node.as(nodes.one.ada().id());
    var user = node.as(pick(users));
    var room = pick(rooms);
    int action = random.nextInt(100);
    if (action < 8) {
      var events = new EventRecorder();
      listenings.add(new Listening(user.id(), history.size(), events, user.subscribe(events)));
    } else if (action < 12 && !listenings.isEmpty()) {
      pick(listenings).subscription().close();
    } else if (action < 22) {
      joinOrLeave(user, room);
    } else if (action < 24 && !sent.isEmpty()) {
      made(ada.messages().edit(pick(sent).id(), "edit " + history.size()));
    } else {
      sent.add(made(ada.messages().send(room, "text")));
    }
  }

  private void joinOrLeave(Actor user, ConversationId room) {
    boolean isJoin = members.get(room).add(user.id());
    if (isJoin) {
      user.rooms().join(room);
    } else {
      user.rooms().leave(room);
    }
    long rev = user.rooms().get(room).conversation().rev();
    history.add(new Made(new Place(room, rev), Set.copyOf(members.get(room))));
    if (isJoin) {
      joins.add(new Join(new Place(room, rev), user.id()));
    } else {
      members.get(room).remove(user.id());
    }
  }

  private Message made(Message message) {
    var room = message.conversationId();
    history.add(new Made(new Place(room, message.rev()), Set.copyOf(members.get(room))));
    return message;
  }

  /** It may also hear the last few changes from before it opened, if its node was behind. */
  private void check(Listening listening) {
    boolean isOpen = listening.subscription().isOpen();
    var heard =
        listening.events().events().stream().flatMap(event -> placeOf(event).stream()).toList();
    for (var room : rooms) {
      var all = due(listening, room, 0);
      var owed = due(listening, room, listening.from());
      var got = heard.stream().filter(place -> place.room().equals(room)).toList();
      assertThat(all).containsAll(got);
      assertThat(got.stream().map(Place::rev)).isSorted().doesNotHaveDuplicates();
      var gotOfOwed = got.stream().filter(owed::contains).toList();
      if (isOpen) assertThat(gotOfOwed).isEqualTo(owed);
      // Before it ends, it may begin at a later join, from which a client starts afresh anyway.
      for (var place : gotOfOwed) {
        int index = owed.indexOf(place);
        if (index > 0 && !joins.contains(new Join(place, listening.user()))) {
          assertThat(got).contains(owed.get(index - 1));
        }
      }
    }
  }

  private List<Place> due(Listening listening, ConversationId room, int from) {
    return history.subList(from, history.size()).stream()
        .filter(
            made -> made.place().room().equals(room) && made.audience().contains(listening.user()))
        .map(Made::place)
        .toList();
  }

  private static Optional<Place> placeOf(Event event) {
    if (event instanceof Event.MessageCreated it) return placeOf(it.message());
    if (event instanceof Event.MessageEdited it) return placeOf(it.message());
    if (event instanceof Event.MemberJoined it) return placeOf(it.member().membership());
    if (event instanceof Event.MemberLeft it) return placeOf(it.member().membership());
    return Optional.empty();
  }

  private static Optional<Place> placeOf(Message message) {
    return Optional.of(new Place(message.conversationId(), message.rev()));
  }

  private static Optional<Place> placeOf(Membership member) {
    return Optional.of(new Place(member.conversationId(), member.rev()));
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
