package chat.parlor.testkit.internal.message;

import static chat.parlor.testkit.internal.RefusalAssertions.assertInvalid;
import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.application.event.Event;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.Sent;
import chat.parlor.application.room.NewRoom;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.message.ContentType;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.Origin;
import chat.parlor.testkit.internal.Race;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A forward is a copy, and a message of its own. */
public abstract class ForwardBehaviour extends Behaviour {
  private ConversationId from;
  private ConversationId to;
  private Message source;

  @BeforeEach
  void sendSource() {
    from = privateRoom();
    ada.rooms().add(from, bob.id());
    to = roomWith(bob, cy);
    source = ada.messages().send(from, "look");
  }

  @Test
  void eachConversationGetsOneCopyInTheOrderGivenAndItsMembersAreTold() {
    var direct = bob.conversations().direct(cy.id()).id();
    var tap = passiveTap(cy);

    var copies = forward(Forward.of(source.id(), List.of(direct, to, direct)));

    assertThat(copies).extracting(Message::conversationId).containsExactly(direct, to);
    assertThat(copies)
        .extracting(Message::senderId, Message::content, Message::forwardedFrom)
        .containsOnly(
            tuple(
                bob.id(),
                "look",
                Optional.of(Origin.builder().messageId(source.id()).senderId(ada.id()).build())));
    assertThat(tap.drain(Event.MessageCreated.class))
        .extracting(Event.MessageCreated::message)
        .containsExactlyInAnyOrderElementsOf(copies);
    assertThat(cy.conversations().changes(to, 0).messages()).containsExactly(copies.get(1));
    assertThat(cy.conversations().totalUnread().messages()).isEqualTo(2);
    assertRefused("message_not_found", () -> cy.messages().get(source.id()));
  }

  @Test
  void aCopyHasTheTextAndTypeButNothingElseOfItsSource() {
    var draft = draft(from, "").withContentType(ContentType.VOICE).withReplyTo(source.id());
    var rich = ada.messages().send(draft.withClientId("key")).message();
    bob.messages().react(rich.id(), "👍");
    ada.messages().pin(from, rich.id());

    var copy = copyOf(rich, false);

    assertThat(cy.messages().get(copy.id()))
        .returns(ContentType.VOICE, Message::contentType)
        .returns(Optional.empty(), Message::forwardedFrom)
        .returns(Optional.empty(), Message::replyToId)
        .returns(Optional.empty(), Message::clientId)
        .returns(List.of(), Message::reactions)
        .returns(false, Message::isPinned);
  }

  @Test
  void aForwardOfAForwardNamesTheFirstAuthorUnlessThatWasWithheld() {
    var named = copyOf(source, true);
    var anonymous = copyOf(source, false);

    assertThat(copyOf(named, true).forwardedFrom())
        .contains(Origin.builder().messageId(source.id()).senderId(ada.id()).build());
    assertThat(copyOf(named, false).forwardedFrom()).isEmpty();
    assertThat(copyOf(anonymous, true).forwardedFrom())
        .contains(Origin.builder().messageId(anonymous.id()).senderId(bob.id()).build());
  }

  @Test
  void aCopyAndItsSourceGoTheirOwnWays() {
    var kept = copyOf(source, true);
    var edited = copyOf(source, true);

    bob.messages().edit(edited.id(), "words that Ada never wrote");
    assertThat(cy.messages().get(edited.id()).forwardedFrom()).isEmpty();
    assertThat(ada.messages().get(source.id())).isEqualTo(source);
    ada.messages().edit(source.id(), "changed");
    ada.messages().delete(source.id());

    assertThat(cy.messages().get(kept.id())).isEqualTo(kept);
  }

  @Test
  void oneConversationThatRefusesStopsThemAll() {
    var channel = NewRoom.named("news").withKind(ConversationKind.CHANNEL);
    var refusals =
        Map.of(
            "conversation_not_found", nowhere,
            "not_member", roomWith(),
            "not_allowed", ada.rooms().create(channel.withMembers(List.of(bob.id()))).id());
    var tap = passiveTap(cy);

    refusals.forEach(
        (code, bad) ->
            assertRefused(code, () -> forward(Forward.of(source.id(), List.of(to, bad, from)))));

    assertThat(tap.drain()).isEmpty();
    assertThat(bob.messages().send(to, "first").seq()).isEqualTo(1);
  }

  @Test
  void theSourceMustBeThereToRead() {
    var forward = Forward.of(source.id(), List.of(to));
    assertRefused("message_not_found", () -> cy.messages().forward(forward));
    ada.rooms().remove(from, bob.id());
    assertRefused("message_not_found", () -> forward(forward));
    ada.messages().delete(source.id());
    assertRefused("message_deleted", () -> ada.messages().forward(forward));

    assertThat(transcript(cy, to)).isEmpty();
  }

  @Test
  void aRetryGivesTheFirstCopiesEvenOnceTheSourceIsGone() {
    var notes = bob.conversations().saved().id();
    var forward = Forward.of(source.id(), List.of(to, notes)).withClientId("once");
    var copies = forward(forward);
    List<Runnable> mishaps =
        List.of(
            this::restart,
            () -> ada.messages().delete(source.id()),
            () -> ada.rooms().remove(from, bob.id()),
            () -> ada.rooms().delete(from));

    for (var mishap : mishaps) {
      mishap.run();
      assertThat(bob.messages().forward(forward))
          .allMatch(Sent::isRetry)
          .extracting(Sent::message)
          .isEqualTo(copies);
    }
    bob.rooms().leave(to);
    assertRefused("not_member", () -> forward(forward));
  }

  @Test
  void racingRetriesMakeOneCopyAndARetryWithMoreConversationsFillsOnlyThose() {
    var forward = Forward.of(source.id(), List.of(to)).withClientId("once");

    assertThat(Race.run(6, runner -> bob.messages().forward(forward).get(0).isRetry()))
        .containsOnlyOnce(false);
    assertThat(
            bob.messages().forward(Forward.of(source.id(), List.of(from, to)).withClientId("once")))
        .extracting(Sent::isRetry)
        .containsExactly(false, true);
    assertThat(transcript(cy, to)).hasSize(1);
  }

  @Test
  void itGoesToBetweenOneAndFiftyConversations() {
    var tooMany = Stream.generate(UUID::randomUUID).limit(51).map(ConversationId::new).toList();

    assertInvalid("conversation_ids", () -> forward(Forward.of(source.id(), List.of())));
    assertInvalid("conversation_ids", () -> forward(Forward.of(source.id(), tooMany)));
    assertInvalid(
        "client_id", () -> forward(Forward.of(source.id(), List.of(to)).withClientId("")));
  }

  private Message copyOf(Message message, boolean withAuthor) {
    return forward(Forward.of(message.id(), List.of(to)).withAuthor(withAuthor)).get(0);
  }

  private List<Message> forward(Forward forward) {
    return bob.messages().forward(forward).stream().map(Sent::message).toList();
  }
}
