package chat.parlor.application.internal.hub;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.application.storage.NodeStore.Note;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Exposure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The hub's side of polling: it says what to look up, and takes what the database showed. Used
 * under the {@link Hub}'s lock. Times are of {@link System#nanoTime}.
 */
public final class Repairs {
  /** How long a change that the database cannot replay is waited for. It may be on the bus. */
  private static final Duration GRACE = Duration.ofMillis(750);

  private static final Duration RETRY = Duration.ofMillis(250);

  /** How long a user's subscriptions may stay in doubt. */
  private static final Duration MAX_DOUBT = Duration.ofSeconds(3);

  private final Audience audience;
  private final Roster roster;
  private final Sequencer sequencer;
  private final Worries worries;

  /** How far a conversation's subscribers have heard. */
  public record Position(ConversationId conversation, long rev, long lastSeq) {}

  /** What the hub believes of a user, while that is checked. */
  public static final class Belief {
    private final Attendee attendee;
    private final long since;
    private final Exposure exposure;
    private final List<Mailbox> mailboxes;
    private final Set<ConversationId> seats;

    private Belief(Attendee attendee, long since) {
      this.attendee = attendee;
      this.since = since;
      exposure = attendee.exposure;
      mailboxes = List.copyOf(attendee.mailboxes);
      seats = attendee.topics.stream().map(Topic::id).collect(Collectors.toSet());
    }

    public UserId user() {
      return attendee.user;
    }

    public List<Mailbox> mailboxes() {
      return mailboxes;
    }

    public boolean hasSeatIn(ConversationId conversation) {
      return seats.contains(conversation);
    }
  }

  /**
   * What the database showed of a user.
   *
   * @param signedOut their subscriptions that may not go on
   */
  public record Finding(
      Belief belief,
      List<Mailbox> signedOut,
      Exposure exposure,
      List<Membership> memberships,
      List<NewSeat> seats) {}

  /** A membership that the hub did not know of, with its join unless it has changed since. */
  public record NewSeat(Membership membership, Optional<Notice.MemberChanged> join) {}

  Repairs(Audience audience, Roster roster, Sequencer sequencer, Worries worries) {
    this.audience = audience;
    this.roster = roster;
    this.sequencer = sequencer;
    this.worries = worries;
  }

  /** Has {@code alarm}, which must not block, run whenever there is something new to look up. */
  public void onWorry(Runnable alarm) {
    worries.onWorry(alarm);
  }

  public boolean isWorried() {
    return !worries.lagging.isEmpty() || !worries.doubted.isEmpty();
  }

  public List<ConversationId> watched() {
    return List.copyOf(roster.conversations());
  }

  public boolean isWatched(ConversationId conversation) {
    return roster.topic(conversation) != null;
  }

  public boolean isSubscribed(UserId user) {
    return roster.attendee(user) != null;
  }

  /**
   * Notes the {@code rev} that the database showed, or with none, that the conversation is gone.
   */
  public void expect(ConversationId conversation, @Nullable Long rev) {
    var topic = roster.topic(conversation);
    if (topic == null) return;
    long owed = rev == null ? topic.rev + 1 : rev;
    if (owed > topic.rev) sequencer.owe(topic, owed);
  }

  /** Conversations that have been behind for longer than {@code patience}. */
  public List<Position> lagging(Duration patience, long now) {
    var due = new ArrayList<Position>();
    for (var topics = worries.lagging.iterator(); topics.hasNext(); ) {
      var topic = topics.next();
      var lag = topic.lag;
      if (lag == null || topic.attendees.isEmpty()) {
        topics.remove();
      } else if (lag.isOlderThan(patience, now) && lag.isRested(RETRY, now)) {
        due.add(new Position(topic.id(), topic.rev, topic.lastSeq));
      }
    }
    return due;
  }

  /**
   * Takes the changes that follow a position, as far as a read that began at {@code readAt} could
   * tell them, and asks the nodes for the rest. Subscribers who have then waited too long are sent
   * to catch up.
   */
  public void replay(Position from, List<Notice.Change> changes, long readAt) {
    changes.forEach(sequencer::take);
    var topic = roster.topic(from.conversation());
    if (topic == null || topic.lag == null) return;
    if (topic.lag.isOlderThan(GRACE, readAt)) {
      sequencer.giveUp(topic);
    } else if (topic.rev == from.rev()) {
      topic.lag.triedInVain(readAt);
      var gap = new Notice.Gap(topic.id(), topic.rev + 1, topic.lag.endOfGap());
      roster.peers().askAgain(gap).forEach(sequencer::take);
    }
  }

  /** Takes up what other nodes have noted of users. */
  public void changed(List<Note> notes) {
    worries.changed(notes.stream().map(Note::user).toList());
    for (var note : notes) {
      var attendee = roster.attendee(note.user());
      if (attendee == null || note.kind() == Note.Kind.INVITATION) continue;
      if (note.kind() == Note.Kind.JOIN) {
        var join = new Attendee.Join(new ConversationId(note.subject()), note.rev());
        if (attendee.heardJoins.contains(join)) continue;
        attendee.rumouredJoins.add(join);
      }
      worries.doubt(attendee);
    }
  }

  /** An invitation has gone with its room, and so its revocation cannot be told again. */
  public void invitationGone(UserId user, InvitationId id) {
    var attendee = roster.attendee(user);
    if (attendee != null && !attendee.hasHeardTheEndOf(id)) {
      audience.end(List.copyOf(attendee.mailboxes), EndReason.MISSED_EVENTS);
    }
  }

  public void doubt(UserId user) {
    var attendee = roster.attendee(user);
    if (attendee != null) worries.doubt(attendee);
  }

  /** Takes the users who have been in doubt longest. Those who have waited too long are ended. */
  public List<Belief> doubts(int limit, long now) {
    var taken = new ArrayList<Belief>();
    var overdue = new ArrayList<Attendee>();
    for (var doubts = worries.doubted.entrySet().iterator();
        doubts.hasNext() && taken.size() < limit; ) {
      var doubt = doubts.next();
      if (now - doubt.getValue() > MAX_DOUBT.toNanos()) {
        overdue.add(doubt.getKey());
      } else if (!doubt.getKey().mailboxes.isEmpty()) {
        taken.add(new Belief(doubt.getKey(), doubt.getValue()));
      }
      doubts.remove();
    }
    audience.end(Roster.mailboxesOf(overdue), EndReason.MISSED_EVENTS);
    return taken;
  }

  /** Gives back doubts that could not be checked. */
  public void keep(Belief belief) {
    worries.doubted.merge(belief.attendee, belief.since, (later, earlier) -> earlier);
  }

  /** Puts right what the database showed. Joins go in their order, as the first sets the pace. */
  public void settle(List<Finding> findings) {
    var seats = new ArrayList<Map.Entry<Belief, NewSeat>>();
    for (var finding : findings) {
      var belief = finding.belief();
      audience.end(finding.signedOut(), EndReason.LOGIN_ENDED);
      if (belief.attendee.exposure.equals(belief.exposure)) {
        belief.attendee.exposure = finding.exposure();
      } else {
        keep(belief);
      }
      finding.seats().forEach(seat -> seats.add(Map.entry(belief, seat)));
      if (hasMissedAJoin(finding)) {
        endAfterGrace(belief);
      } else {
        belief.attendee.rumouredJoins.clear();
      }
    }
    seats.sort(Comparator.comparingLong(seat -> seat.getValue().membership().rev()));
    seats.forEach(seat -> settle(seat.getKey(), seat.getValue()));
  }

  private void settle(Belief belief, NewSeat seat) {
    var attendee = belief.attendee;
    var membership = seat.membership();
    var topic = roster.topic(membership.conversationId());
    if (attendee.mailboxes.isEmpty()
        || attendee.topics.contains(topic)
        || attendee.hasPartedSince(membership.conversationId(), membership.rev())) {
      return;
    }
    if (topic != null && topic.rev < membership.rev()) {
      sequencer.owe(topic, membership.rev());
      keep(belief);
    } else if (topic == null && seat.join().isPresent()) {
      sequencer.take(seat.join().get());
    } else {
      endAfterGrace(belief);
    }
  }

  /** A poll can overtake the bus, so what it shows to be missing is looked for again at first. */
  private void endAfterGrace(Belief belief) {
    if (System.nanoTime() - belief.since < GRACE.toNanos()) {
      keep(belief);
    } else {
      audience.end(List.copyOf(belief.attendee.mailboxes), EndReason.MISSED_EVENTS);
    }
  }

  /** Whether the user joined unheard, and that membership has changed again since. */
  private static boolean hasMissedAJoin(Finding finding) {
    var attendee = finding.belief().attendee;
    var unheard = new HashSet<>(attendee.rumouredJoins);
    unheard.removeIf(attendee::knowsOf);
    finding
        .memberships()
        .forEach(now -> unheard.remove(new Attendee.Join(now.conversationId(), now.rev())));
    return !unheard.isEmpty();
  }
}
