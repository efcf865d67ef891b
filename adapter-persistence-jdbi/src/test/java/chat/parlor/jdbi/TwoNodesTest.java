package chat.parlor.jdbi;

import static chat.parlor.testkit.internal.RefusalAssertions.ACCEPTED;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static chat.parlor.testkit.internal.RefusalAssertions.outcomeOf;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.InviteLinkOptions;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.application.storage.Storage;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.internal.Race;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The database decides order and membership, whatever each writer remembers. */
class TwoNodesTest {
  private final Storage storage = JdbiStorage.of(Sql.empty("postgresql"));
  private final Chat one = Chat.on(storage);
  private final Chat other = Chat.on(storage);

  @AfterEach
  void stop() {
    one.close();
    other.close();
  }

  @Test
  void theSameSendsOnBothNodesMakeOneHistory() {
    var texts = Chat.numbered(1, 200);

    texts.stream()
        .flatMap(text -> Stream.of(one.sendAsync(text), other.sendAsync(text)))
        .toList()
        .forEach(CompletableFuture::join);

    assertThat(one.transcript()).isEqualTo(texts);
    assertThat(other.ada().conversations().totalUnread().messages()).isZero();
    assertThat(other.bob().conversations().totalUnread().messages()).isEqualTo(200);
  }

  @Test
  void sendsThatAlternateKeepNumbersRisingAndUnreadExact() {
    var sent =
        IntStream.range(0, 10).mapToObj(i -> (i % 2 == 0 ? one : other).send("m" + i)).toList();

    assertThat(sent).extracting(Message::number).isSorted();
    assertThat(one.ada().conversations().totalUnread().messages()).isZero();
  }

  @Test
  void aRemovalOnOneNodeStopsSendsOnTheOther() {
    other.bob().messages().send(other.room(), "in");

    one.ada().rooms().remove(one.room(), one.bob().id());

    assertRefused("not_member", () -> other.bob().messages().send(other.room(), "out"));
  }

  @Test
  void aPairGetsOneConversationThoughBothNodesOpenItAtOnce() {
    for (int round = 0; round < 10; round++) {
      var stranger = one.parlor().users().ensure("stranger" + round, "stranger").id();

      var here = one.ada().messages().sendAsync(Draft.of(Target.user(stranger), "hi"));
      var there =
          other
              .parlor()
              .as(stranger)
              .messages()
              .sendAsync(Draft.of(Target.user(one.ada().id()), "hi"));

      assertThat(here.join().message().conversationId())
          .isEqualTo(there.join().message().conversationId());
    }
  }

  @Test
  void theLimitOnMembersHoldsThoughBothNodesLetPeopleIn() {
    one.ada().rooms().update(one.room(), RoomUpdate.empty().withMaxMembers(7));
    String token = one.ada().inviteLinks().create(one.room()).token();

    var refusals =
        raceGuests(
            (runner, guest) -> {
              if (runner < 6) {
                guest.rooms().join(one.room());
              } else {
                guest.inviteLinks().join(token);
              }
            });

    assertThat(refusals).hasSize(7).containsOnly("room_full");
    assertThat(other.ada().rooms().members(one.room(), PageRequest.all()).items()).hasSize(7);
  }

  @Test
  void theUsesOfALinkHoldOnBothNodes() {
    var link =
        one.ada().inviteLinks().create(one.room(), InviteLinkOptions.unlimited().withMaxUses(3));

    var refusals = raceGuests((runner, guest) -> guest.inviteLinks().join(link.token()));

    assertThat(refusals).hasSize(9).containsOnly("link_used_up");
    assertThat(other.ada().rooms().get(one.room()).conversation().memberCount()).isEqualTo(5);
  }

  @Test
  void aHandleGoesToOneRoomAndAUserGetsOneSetOfNotesThoughBothNodesAreAsked() {
    var notes = ConcurrentHashMap.<ConversationId>newKeySet();

    var refusals =
        raceGuests(
            (runner, guest) -> {
              var node = runner % 2 == 0 ? one : other;
              notes.add(node.ada().conversations().saved().id());
              guest.rooms().create(NewRoom.named("mine").withHandle("wanted"));
            });

    assertThat(refusals).hasSize(11).containsOnly("handle_taken");
    assertThat(notes).hasSize(1);
  }

  @Test
  void aDemotionOrADeletionOnOneNodeStopsSendsOnTheOther() {
    one.ada().rooms().update(one.room(), RoomUpdate.empty().withKind(ConversationKind.CHANNEL));
    one.ada().rooms().setRole(one.room(), one.bob().id(), Role.ADMIN);
    other.bob().messages().send(other.room(), "as an admin");

    one.ada().rooms().setRole(one.room(), one.bob().id(), Role.MEMBER);
    assertRefused("not_allowed", () -> other.bob().messages().send(other.room(), "demoted"));
    other.send("remembered");
    one.ada().rooms().delete(one.room());
    assertRefused("conversation_not_found", () -> other.send("too late"));
  }

  /** Releases twelve new users together, six on each node, and gives the codes of the refusals. */
  private List<String> raceGuests(BiConsumer<Integer, Actor> step) {
    var guests = new ArrayList<Actor>();
    for (int i = 0; i < 12; i++) {
      var node = (i % 2 == 0 ? one : other).parlor();
      guests.add(node.as(node.users().ensure("guest" + i, "guest").id()));
    }
    return Race.run(guests.size(), i -> outcomeOf(() -> step.accept(i, guests.get(i)))).stream()
        .filter(outcome -> !outcome.equals(ACCEPTED))
        .toList();
  }
}
