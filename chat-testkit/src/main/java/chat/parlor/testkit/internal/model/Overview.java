package chat.parlor.testkit.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import chat.parlor.Actor;
import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.notification.Notification;
import chat.parlor.application.notification.Notification.Kind;
import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.testkit.internal.Pages;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.assertj.core.groups.Tuple;

/** Holds what one user sees across all their conversations to the model. */
final class Overview {
  private static final Comparator<Trial> LATEST_FIRST =
      Comparator.<Trial, Instant>comparing(trial -> trial.model.activeAt).reversed();

  private final Story story;
  private final List<Trial> trials;
  private final int user;
  private final Actor actor;

  Overview(Story story, List<Trial> trials, int user) {
    this.story = story;
    this.trials = trials;
    this.user = user;
    actor = story.actor(user);
  }

  void check() {
    checkTotals();
    checkList(ConversationQuery.all(), any -> true, LATEST_FIRST);
    checkList(
        ConversationQuery.all().withUnreadOnly(true), one -> !one.unread().isEmpty(), LATEST_FIRST);
    checkList(
        ConversationQuery.inbox(),
        one -> !one.preferences.archived(),
        Comparator.<Trial, Boolean>comparing(trial -> !self(trial).preferences.pinned())
            .thenComparing(LATEST_FIRST));
    checkFeed(invitations());
  }

  private void checkTotals() {
    long messages = 0;
    long mentions = 0;
    for (var trial : trials) {
      var self = self(trial);
      if (self.unlisted && !self.unread().isEmpty()) story.reached("unlisted while unread");
      if (self.unlisted) continue;
      messages += self.unread().size();
      mentions += self.unreadMentions();
    }
    var total = actor.conversations().totalUnread();
    assertThat(tuple(total.messages(), total.mentions()))
        .as("the unread messages and mentions of user %d in all", user)
        .isEqualTo(tuple(messages, mentions));
  }

  private void checkList(
      ConversationQuery query, Predicate<NaiveMember> wanted, Comparator<Trial> order) {
    var byId = trials.stream().collect(Collectors.toMap(one -> one.model.id, Function.identity()));
    var views =
        Pages.walk(2, page -> actor.conversations().list(query, page)).stream()
            .filter(view -> !view.conversation().name().equals(Optional.of("markers")))
            .toList();
    assertThat(views)
        .as("the list of user %d", user)
        .map(ConversationView::id)
        .map(byId::get)
        .isSortedAccordingTo(order)
        .containsExactlyInAnyOrderElementsOf(
            trials.stream()
                .filter(trial -> self(trial).isIn() && !self(trial).unlisted)
                .filter(trial -> wanted.test(self(trial)))
                .toList());
    for (var view : views) {
      var trial = Objects.requireNonNull(byId.get(view.id()));
      new Inspection(story, trial.model, trial.room, self(trial)).checkSummary(view);
    }
  }

  /** Checks the user's open invitations, and gives the time of each. */
  private Map<InvitationId, Instant> invitations() {
    var open = new HashMap<InvitationId, Instant>();
    trials.stream()
        .flatMap(trial -> trial.room.openOffers().stream())
        .filter(offer -> offer.invitee.user == user)
        .forEach(offer -> open.put(offer.id, offer.time));
    assertThat(Pages.walk(1, actor.invitations()::received))
        .map(InvitationView::id)
        .containsExactlyInAnyOrderElementsOf(open.keySet());
    return open;
  }

  /** The copies of one forward share a time, and may come in any order. */
  private void checkFeed(Map<InvitationId, Instant> invitations) {
    var expected = new ArrayList<Tuple>();
    invitations.forEach((id, time) -> expected.add(tuple(Kind.INVITATION, id, time, false)));
    for (var trial : trials) {
      var self = self(trial);
      for (var message : self.received) {
        var kind = self.notice(message);
        if (kind.isEmpty()) continue;
        expected.add(tuple(kind.get(), message.id, message.time, message.seq <= self.read));
        story.reached((self.preferences.muted() ? "muted " : "notified of ") + kind.get());
      }
    }
    if (!invitations.isEmpty()) story.reached("notified of " + Kind.INVITATION);
    assertThat(Pages.walk(7, actor.notifications()::list))
        .as("the feed of user %d", user)
        .isSortedAccordingTo(Comparator.comparing(Notification::createdAt).reversed())
        .map(entry -> tuple(entry.kind(), subjectOf(entry), entry.createdAt(), entry.isRead()))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  private static Object subjectOf(Notification entry) {
    return entry
        .message()
        .<Object>map(Message::id)
        .orElseGet(() -> entry.invitation().orElseThrow().id());
  }

  private NaiveMember self(Trial trial) {
    return trial.model.everyone.get(user);
  }
}
