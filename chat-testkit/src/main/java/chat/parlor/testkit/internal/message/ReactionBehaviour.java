package chat.parlor.testkit.internal.message;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.PageRequest;
import chat.parlor.application.event.Event;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.Reaction;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Emoji on messages. */
public abstract class ReactionBehaviour extends Behaviour {
  private ConversationId room;
  private Message message;
  private MessageId id;

  @BeforeEach
  void sendMessage() {
    room = roomWith(bob, cy);
    message = ada.messages().send(room, "hi");
    id = message.id();
  }

  @Test
  void eachUserCountsOnceForEachEmojiAndTakesOffOnlyTheirOwn() {
    bob.messages().react(id, "🎉");
    bob.messages().react(id, "👍");
    long rev = cy.messages().react(id, "👍").rev();

    assertThat(bob.messages().react(id, "👍").rev()).isEqualTo(rev);
    assertThat(cy.messages().unreact(id, "🎉"))
        .returns(rev, Message::rev)
        .returns(List.of(reaction("🎉", 1), reaction("👍", 2)), Message::reactions)
        .returns(List.of("👍"), Message::myReactions);
    bob.messages().unreact(id, "🎉");
    bob.messages().unreact(id, "👍");

    assertThat(bob.messages().get(id))
        .returns(List.of(reaction("👍", 1)), Message::reactions)
        .returns(List.of(), Message::myReactions)
        .returns(Optional.empty(), Message::editedAt);
    assertThat(unread(bob, room)).isEqualTo(1);
  }

  @Test
  void aToggleTakesOffWhatItPutOnInEitherSpelling() {
    var message = ada.messages().send(roomWith(bob), "toggle").id();
    ada.messages().react(message, "❤️");

    assertThat(bob.messages().toggleReaction(message, "❤").myReactions()).hasSize(1);
    var after = bob.messages().toggleReaction(message, "❤");

    assertThat(after.myReactions()).isEmpty();
    assertThat(after.reactions()).containsExactly(reaction("❤️", 1));
  }

  @Test
  void everyKindOfSequenceIsKeptApartAndOutlastsARestart() {
    var emoji =
        List.of(
            "👍",
            "👍🏽",
            "👨‍👩‍👧‍👦",
            "👨",
            "🇳🇿",
            "🇳🇱",
            "#️⃣",
            "🏴󠁧󠁢󠁳󠁣󠁴󠁿",
            "🏴",
            "👩🏻‍❤️‍💋‍👨🏿");
    emoji.forEach(one -> bob.messages().react(id, one));
    restart();

    assertThat(bob.messages().get(id))
        .returns(emoji.stream().map(one -> reaction(one, 1)).toList(), Message::reactions)
        .returns(emoji, Message::myReactions);
  }

  @Test
  void aVariationSelectorDoesNotMakeAnotherEmoji() {
    bob.messages().react(id, "❤\ufe0f");
    bob.messages().react(id, "❤");

    assertThat(cy.messages().react(id, "❤").reactions()).containsExactly(reaction("❤\ufe0f", 2));
    assertThat(bob.messages().unreact(id, "❤").myReactions()).isEmpty();
    assertThat(cy.messages().get(id).myReactions()).containsExactly("❤\ufe0f");
  }

  @Test
  void whatIsNotOneEmojiIsRefused() {
    for (var text : List.of("", "ok", "👍👍", "\0", "\ud83d")) {
      assertInvalid("emoji", () -> bob.messages().react(id, text));
      assertInvalid("emoji", () -> bob.messages().unreact(id, text));
    }
    assertThat(ada.messages().get(id)).isEqualTo(message);
  }

  @Test
  void allHearTheCountsAndOnlyTheUserHearsWhichAreTheirs() {
    var own = passiveTap(bob);
    var other = passiveTap(cy);

    var on = bob.messages().react(id, "👍").toBuilder().myReactions(List.of()).build();
    var off = bob.messages().unreact(id, "👍");

    assertThat(own.drain())
        .containsExactly(
            Event.MyReactionsChanged.of(room, on.rev() - 1, id, List.of("👍")),
            Event.MessageUpdated.of(on),
            Event.MyReactionsChanged.of(room, off.rev() - 1, id, List.of()),
            Event.MessageUpdated.of(off));
    assertThat(other.drain())
        .containsExactly(Event.MessageUpdated.of(on), Event.MessageUpdated.of(off));
  }

  @Test
  void everyAnswerShowsTheUsersOwnReactionsAndNoEventDoes() {
    var draft = draft(room, "mine").withClientId("once");
    var mine = ada.messages().send(draft).message().id();
    ada.messages().react(mine, "👍");
    bob.messages().react(mine, "🎉");
    var tap = passiveTap(ada);
    var page = PageRequest.first();

    assertThat(
            List.of(
                ada.messages().edit(mine, "edited"),
                ada.messages().edit(mine, "edited"),
                ada.messages().pin(room, mine),
                ada.messages().send(draft).message(),
                ada.messages().get(mine),
                ada.messages().history(room).get(0),
                ada.messages().thread(mine, page).items().get(0),
                ada.messages().pins(room, page).items().get(0),
                ada.conversations().get(room).lastMessage().orElseThrow(),
                ada.conversations().changes(room, message.rev()).messages().get(0)))
        .extracting(Message::myReactions)
        .containsOnly(List.of("👍"));
    assertThat(bob.notifications().list(page).items().get(0).message().map(Message::myReactions))
        .contains(List.of("🎉"));
    assertThat(tap.drainTypes())
        .containsExactly(Event.MessageEdited.class, Event.MessageUpdated.class);
    assertThat(tap.recorder().awaitEvent(Event.MessageEdited.class).message().myReactions())
        .isEmpty();
    assertThat(tap.recorder().awaitEvent(Event.MessageUpdated.class).message().myReactions())
        .isEmpty();
  }

  @Test
  void aReactionThatWasTakenOffIsCaughtUpOn() {
    long since = bob.messages().react(id, "👍").rev();
    var bare = bob.messages().unreact(id, "👍");

    assertThat(cy.conversations().changes(room, since).messages()).containsExactly(bare);
  }

  @Test
  void racingReactionsAreAllCounted() {
    var fans = Stream.generate(() -> site.newActor("fan")).limit(6).toList();
    fans.forEach(fan -> fan.rooms().join(room));

    Race.run(
        12,
        runner -> {
          var messages = fans.get(runner / 2).messages();
          messages.react(id, "👍");
          messages.react(id, "🎉");
          return messages.unreact(id, "🎉");
        });

    assertThat(ada.messages().get(id).reactions()).containsExactly(reaction("👍", 6));
  }

  @Test
  void aMessageHoldsAHundredDifferentEmoji() {
    Race.run(
        10,
        runner ->
            IntStream.range(0, 10)
                .mapToObj(
                    i -> bob.messages().react(id, Character.toString(0x1f400 + runner * 10 + i)))
                .toList());

    assertRefused("too_many_reactions", () -> cy.messages().react(id, "🎉"));
    assertThat(cy.messages().react(id, "🐀").reactions()).hasSize(100).contains(reaction("🐀", 2));
  }

  @Test
  void deletingAMessageTakesItsReactionsWithIt() {
    bob.messages().react(id, "👍");

    ada.messages().delete(id);

    assertRefused("message_deleted", () -> bob.messages().react(id, "👍"));
    assertThat(List.of(bob.messages().get(id), bob.messages().unreact(id, "👍")))
        .extracting(Message::reactions, Message::myReactions)
        .containsOnly(tuple(List.of(), List.of()));
  }

  private static Reaction reaction(String emoji, int count) {
    return Reaction.builder().emoji(emoji).count(count).build();
  }
}
