package chat.parlor.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.event.Event;
import chat.parlor.application.message.Draft;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A real conversation and its naive model, taken through the same steps and compared. */
final class Trial {
  private final List<MessageId> sent = new ArrayList<>();
  private final List<Actor> actors;
  private final ConversationId id;
  private final NaiveConversation model;
  private final Replica paged;
  private final long foundedRev;

  Trial(List<Actor> actors, boolean direct) {
    this.actors = actors;
    var founder = actors.get(0);
    id =
        direct
            ? founder.conversations().direct(actors.get(1).id()).id()
            : founder.rooms().create("trial").id();
    model = new NaiveConversation(direct);
    paged = new Replica(id);
    foundedRev = Behaviour.rev(founder, id);
  }

  /** Takes the step on both sides, and gives the outcome that they agree on. */
  String take(Step step) {
    String outcome = RefusalAssertions.outcomeOf(() -> perform(step, actors.get(step.user())));
    assertThat(outcome).as("the outcome of %s", step).isEqualTo(model.apply(step));
    for (int user : model.members()) {
      var view = actors.get(user).conversations().get(id);
      assertThat(
              List.of(
                  view.unreadCount(),
                  view.membership().readSeq(),
                  view.membership().deliveredSeq(),
                  view.conversation().rev()))
          .as("unread, read, delivered and rev of user %d after %s", user, step)
          .isEqualTo(model.standing(user));
    }
    return outcome;
  }

  long unreadOf(int user) {
    return model.standing(user).get(0);
  }

  /** Compares the end states, given all events that each user's subscription has had. */
  void conclude(List<List<Event>> events) {
    var founder = actors.get(0);
    assertThat(Behaviour.transcript(founder, id)).extracting(this::asLine).isEqualTo(model.lines());
    assertThat(founder.conversations().get(id).conversation().memberCount())
        .isEqualTo(model.members().size());
    for (int user = 0; user < actors.size(); user++) {
      assertThat(Change.among(events.get(user)))
          .filteredOn(change -> change.conversation().equals(id) && change.rev() > foundedRev)
          .extracting(Change::rev)
          .as("the revs that user %d heard of", user)
          .isEqualTo(model.revsHeardBy(user, foundedRev));
    }
    paged.catchUp(founder, 3);
    paged.assertEqualsAFreshFetchBy(founder);
    var live = new Replica(id);
    events.get(0).forEach(live::apply);
    live.assertEqualsAFreshFetchBy(founder);
  }

  private void perform(Step step, Actor actor) {
    switch (step.action()) {
      case JOIN -> actor.rooms().join(id);
      case LEAVE -> actor.rooms().leave(id);
      case REMOVE -> actor.rooms().remove(id, actors.get(step.otherUser()).id());
      case SEND -> send(actor, Behaviour.draft(id, step.text()));
      case SEND_WITH_KEY -> send(actor, Behaviour.draft(id, step.text()).withClientId(step.key()));
      case EDIT -> actor.messages().edit(chosen(step), step.text());
      case DELETE -> actor.messages().delete(chosen(step));
      case READ -> actor.conversations().markRead(id, step.seq(sent.size()));
      case DELIVER -> actor.conversations().markDelivered(id, step.seq(sent.size()));
      case PULL -> paged.pull(actors.get(0), 1 + step.pick() % 4);
    }
  }

  private void send(Actor actor, Draft draft) {
    var outcome = actor.messages().send(draft);
    assertThat(outcome.isRepeat()).isEqualTo(sent.contains(outcome.message().id()));
    assertThat(outcome.message().clientId()).isEqualTo(draft.clientId());
    if (!outcome.isRepeat()) sent.add(outcome.message().id());
  }

  private MessageId chosen(Step step) {
    return sent.isEmpty()
        ? new MessageId(UUID.randomUUID())
        : sent.get(step.messageIndex(sent.size()));
  }

  private NaiveConversation.Line asLine(Message message) {
    int sender = actors.stream().map(Actor::id).toList().indexOf(message.senderId());
    return new NaiveConversation.Line(
        sender, message.clientId().orElse(""), message.content(), message.editedAt().isPresent());
  }
}
