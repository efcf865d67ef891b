package chat.parlor.testkit.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.event.Event;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.RefusalAssertions;
import chat.parlor.testkit.internal.site.Change;
import chat.parlor.testkit.internal.site.Replica;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A real conversation and its naive model, taken through the same steps and compared. */
final class Trial {
  final NaiveConversation model;
  final NaiveRoom room;
  private final Story story;
  private final ConversationId id;
  private final List<Client> clients;

  /** What one user has been told, and two copies: one kept by events, one by catching up. */
  private final class Client {
    final NaiveMember member;
    final List<Change> changes = new ArrayList<>();
    final List<String> signals = new ArrayList<>();
    Replica live = new Replica(id);
    final Replica paged = new Replica(id);
    boolean wasIn;
    boolean wasAnonymous;

    Client(NaiveMember member) {
      this.member = member;
    }
  }

  /** Takes over a new conversation, whose founding members the model has seated. */
  Trial(Story story, NaiveConversation model) {
    this.story = story;
    this.model = model;
    room = new NaiveRoom(model);
    id = model.id;
    clients = model.everyone.stream().map(Client::new).toList();
  }

  boolean isDeleted() {
    return model.members().isEmpty();
  }

  /** Takes the step on both sides, and gives the outcome that they agree on. */
  String take(Step step) {
    var apt = model.everyone.stream().filter(aptFor(step.action().apt)).toList();
    var user = step.pick("user", apt, model.everyone);
    var move = move(step, user);
    String expected = RefusalAssertions.outcomeOf(move.naive());
    assertThat(RefusalAssertions.outcomeOf(move.real()))
        .as("the outcome for user %d", user.user)
        .isEqualTo(expected);
    if (!isDeleted()) inspection(step.pick("inspected", model.members())).checkSummary();
    follow();
    return expected;
  }

  /** Fetches what no event brings: the past for a joiner, the members for one who gains sight. */
  void follow() {
    for (var client : clients) {
      var member = client.member;
      boolean joined = member.isIn() && !client.wasIn;
      boolean turned = member.isIn() && model.isAnonymous(member) != client.wasAnonymous;
      if (joined || turned) story.listen(member.user);
      if (joined) {
        client.live = new Replica(id);
        client.live.catchUp(story.actor(member.user), 1_000);
      } else if (turned) {
        client.live.mindSightOfMembers(story.actor(member.user));
        story.reached(client.wasAnonymous ? "sight gained" : "sight lost");
      }
      client.wasIn = member.isIn();
      client.wasAnonymous = model.isAnonymous(member);
    }
  }

  void hear(int user, Event event) {
    var client = clients.get(user);
    Change.of(event).filter(one -> one.conversation().equals(id)).ifPresent(client.changes::add);
    signal(event).ifPresent(client.signals::add);
    client.live.apply(event);
  }

  /** Compares all that a member can see or has been told, once their events have been heard. */
  void check(int user) {
    var client = clients.get(user);
    assertThat(client.changes)
        .as("the changes that %d heard", user)
        .isEqualTo(client.member.changes);
    assertThat(client.signals)
        .as("the signals that %d heard", user)
        .containsExactlyInAnyOrderElementsOf(client.member.signals);
    client.changes.forEach(change -> story.reached("heard " + change.what()));
    if (!client.member.isIn()) return;
    inspection(client.member).checkAll();
    client.live.assertEqualsAFreshFetchBy(story.actor(user), witness());
  }

  void conclude() {
    model.members().forEach(this::checkCatchingUp);
  }

  private void look(Step step, NaiveMember user) {
    story.check(user.user, List.of(this));
    if (user.isIn() && (model.isAnonymous(user) || step.oneIn(3, "catch up"))) {
      checkCatchingUp(user);
    }
  }

  /** Lets the member's lagging copy catch up, and a new one too where it must not learn all. */
  private void checkCatchingUp(NaiveMember member) {
    var actor = story.actor(member.user);
    var paged = clients.get(member.user).paged;
    paged.catchUp(actor, 7);
    paged.assertEqualsAFreshFetchBy(actor, witness());
    if (!model.isAnonymous(member)) return;
    var fresh = new Replica(id);
    fresh.catchUp(actor, 20);
    fresh.assertEqualsAFreshFetchBy(actor, witness());
    assertThat(fresh.knownUsers())
        .as("whom a channel's plain member learns of")
        .isSubsetOf(idsOf(one -> one == member || one.wasEverStaff));
  }

  private Move move(Step step, NaiveMember user) {
    return switch (step.action()) {
      case WAIT -> Move.only(story::letDaysPass);
      case LOOK -> Move.only(() -> look(step, user));
      case PULL -> new Move(() -> model.enter(user), () -> pull(user, 1 + step.pick("limit", 6)));
      default ->
          step.action().apt.needsARoom()
              ? new RoomMoves(story, this, step, user).move()
              : new MessageMoves(story, model, step, user).move();
    };
  }

  private void pull(NaiveMember user, int limit) {
    clients.get(user.user).paged.pull(story.actor(user.user), limit);
  }

  private Predicate<NaiveMember> aptFor(Step.Apt apt) {
    return switch (apt) {
      case ANYONE -> any -> true;
      case MEMBER, ROOM_MEMBER -> NaiveMember::isIn;
      case POSTER -> one -> one.isIn() && !model.isAnonymous(one);
      case SENDER ->
          one -> one.isIn() && model.messages.stream().anyMatch(sent -> sent.sender == one.user);
      case PINNER -> one -> one.isIn() && model.mayPin(one);
      case STAFF -> NaiveMember::isStaff;
      case OWNER -> one -> one.role == Role.OWNER;
      case NON_MEMBER -> one -> !one.isIn();
    };
  }

  private Optional<String> signal(Event event) {
    if (event instanceof Event.Receipt it && it.membership().conversationId().equals(id)) {
      var marks = it.membership();
      return Optional.of(
          NaiveMember.receipt(story.user(marks.userId()), marks.readSeq(), marks.deliveredSeq()));
    }
    if (event instanceof Event.Typing it && it.conversationId().equals(id)) {
      return Optional.of(NaiveMember.typing(story.user(it.userId())));
    }
    if (event instanceof Event.InvitationUpdated it && it.invitation().room().id().equals(id)) {
      var offer = it.invitation().invitation();
      story.reached("invitation " + offer.status());
      return Optional.of(
          NaiveMember.invitation(
              story.user(offer.inviterId()), story.user(offer.inviteeId()), offer.status()));
    }
    return Optional.empty();
  }

  private Inspection inspection(NaiveMember member) {
    return new Inspection(story, model, room, member);
  }

  private Actor witness() {
    var sighted = model.members().stream().filter(one -> !model.isAnonymous(one));
    return story.actor(sighted.findFirst().orElseThrow().user);
  }

  private List<UserId> idsOf(Predicate<NaiveMember> which) {
    return model.everyone.stream().filter(which).map(one -> story.actor(one.user).id()).toList();
  }
}
