package chat.parlor.testkit.internal.model;

import static chat.parlor.domain.conversation.ConversationKind.CHANNEL;
import static chat.parlor.domain.conversation.ConversationKind.DIRECT;
import static chat.parlor.domain.conversation.ConversationKind.ROOM;
import static chat.parlor.domain.conversation.ConversationKind.SAVED;

import chat.parlor.Actor;
import chat.parlor.application.event.SubscriptionOptions;
import chat.parlor.application.room.NewRoom;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import chat.parlor.testkit.internal.RefusalAssertions;
import chat.parlor.testkit.internal.site.Site;
import chat.parlor.testkit.internal.site.Tap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One random history: a few new users, and a conversation of each kind that they act in. */
public final class Story implements AutoCloseable {
  static final List<ConversationKind> PLACES = List.of(ROOM, CHANNEL, DIRECT, SAVED);

  private final Site site;
  private final List<Actor> actors;
  private final List<String> usernames;
  private final List<Tap> taps;

  /** The one at each place. A deleted room stays for a few steps, and is then replaced. */
  private final List<Trial> current = new ArrayList<>();

  private final List<Trial> all = new ArrayList<>();
  private final Set<String> reached = new HashSet<>();
  private int passings;

  public Story(Site site) {
    this.site = site;
    var users = site.parlor().users();
    actors = Stream.generate(() -> site.newActor("user")).limit(Step.USERS).toList();
    usernames = actors.stream().map(actor -> users.get(actor.id()).username()).toList();
    site.parlor().administration().setRole(actor(NaiveRoom.SITE_ADMIN).id(), SiteRole.ADMIN);
    taps = actors.stream().map(actor -> new Tap(actor, SubscriptionOptions.defaults())).toList();
  }

  /** Takes the steps, checks the end, and gives the outcomes and situations that came about. */
  public Set<String> tell(List<Step> steps) {
    PLACES.forEach(kind -> current.add(found(kind)));
    for (int i = 0; i < steps.size(); i++) {
      try {
        take(steps.get(i));
      } catch (AssertionError e) {
        throw new AssertionError(
            "At step %d, %s: %s".formatted(i, steps.get(i), e.getMessage()), e);
      }
    }
    for (int user = 0; user < Step.USERS; user++) check(user, all);
    all.forEach(Trial::conclude);
    return reached;
  }

  Actor actor(int user) {
    return actors.get(user);
  }

  int user(UserId id) {
    return actors.stream().map(Actor::id).toList().indexOf(id);
  }

  String username(int user) {
    return usernames.get(user);
  }

  List<NaiveConversation> conversations() {
    return current.stream().map(trial -> trial.model).toList();
  }

  void reached(String situation) {
    reached.add(situation);
  }

  /**
   * This outlasts a link that expires, and two of these an invitation. A story stays within 30
   * days, because the model cannot know at which step a sweep would come.
   */
  void letDaysPass() {
    if (++passings <= 7) site.clock().advance(Duration.ofDays(4));
  }

  /** Hands out the events that the user has had since the last time. */
  void listen(int user) {
    taps.get(user).drain().forEach(event -> all.forEach(trial -> trial.hear(user, event)));
  }

  /** Checks all that the user sees of these conversations, and across all of them. */
  void check(int user, List<Trial> trials) {
    listen(user);
    trials.forEach(trial -> trial.check(user));
    new Overview(this, all, user).check();
  }

  @Override
  public void close() {
    taps.forEach(Tap::close);
  }

  private void take(Step step) {
    boolean aimed = step.action().apt.needsARoom() && !step.oneIn(10, "misplaced");
    int place = aimed ? step.place() % 2 : step.place();
    if (current.get(place).isDeleted() && step.oneIn(2, "replaced")) {
      current.set(place, found(PLACES.get(place)));
    }
    site.clock().advance(Duration.ofSeconds(1));
    String outcome = current.get(place).take(step);
    reached(outcome.equals(RefusalAssertions.ACCEPTED) ? step.action().name() : outcome);
  }

  /** User 0 founds each. A room starts public and a channel private, with users 1 and 2 in it. */
  private Trial found(ConversationKind kind) {
    site.clock().advance(Duration.ofSeconds(1));
    var founder = actor(0);
    var room =
        NewRoom.named("trial")
            .withKind(kind)
            .withPublic(kind == ROOM)
            .withMembers(List.of(actor(1).id(), actor(2).id()));
    var id =
        switch (kind) {
          case ROOM, CHANNEL -> founder.rooms().create(room).id();
          case DIRECT -> founder.conversations().direct(actor(1).id()).id();
          case SAVED -> founder.conversations().saved().id();
        };
    var model = new NaiveConversation(id, kind, site.clock());
    model.isPublic = kind == ROOM;
    model.seat(model.everyone.get(0), kind == DIRECT ? Role.MEMBER : Role.OWNER);
    if (kind != SAVED) model.seat(model.everyone.get(1), Role.MEMBER);
    if (kind.isRoom()) model.seat(model.everyone.get(2), Role.MEMBER);
    var trial = new Trial(this, model);
    all.add(trial);
    trial.follow();
    return trial;
  }
}
