package chat.parlor.application.internal.hub;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.internal.notice.Notice;

/**
 * Puts each conversation's notices in order. Those of a lone node always are. In a cluster they
 * come from the writer, the bus and the database: early ones wait, and repeats are dropped.
 */
final class Sequencer {
  private final Audience audience;
  private final Roster roster;
  private final Announcer announcer;
  private final Worries worries;

  Sequencer(Audience audience, Roster roster, Announcer announcer, Worries worries) {
    this.audience = audience;
    this.roster = roster;
    this.announcer = announcer;
    this.worries = worries;
  }

  void take(Notice.Placed notice) {
    var topic = roster.topic(notice.conversationId());
    if (topic == null) {
      takeUnwatched(notice);
      return;
    }
    if (notice.after() > topic.rev) {
      doubtJoiner(notice, topic);
      if (!owe(topic, notice.after()).hold(notice)) giveUp(topic);
      return;
    }
    announce(notice, topic);
    if (topic.lag != null) catchUp(topic, topic.lag);
  }

  /** Notes that the conversation has reached a {@code rev} which its subscribers have not. */
  Lag owe(Topic topic, long rev) {
    var lag = topic.lag;
    if (lag == null) {
      lag = new Lag(rev);
      topic.lag = lag;
      worries.lagging(topic);
    }
    lag.owe(rev);
    return lag;
  }

  void giveUp(Topic topic) {
    audience.end(Roster.mailboxesOf(topic.attendees.keySet()), EndReason.MISSED_EVENTS);
  }

  /** With no subscriber here yet, only a join begins to matter. */
  private void takeUnwatched(Notice.Placed notice) {
    if (!(notice instanceof Notice.MemberChanged joined) || !joined.change().isJoin()) return;
    var joiner = roster.attendee(joined.user());
    if (joiner != null && !joiner.hasPartedSince(joined.conversationId(), joined.rev())) {
      announcer.announce(joined, roster.open(joined.change().conversation()));
    }
  }

  private void announce(Notice.Placed notice, Topic topic) {
    if (notice instanceof Notice.Change change && change.rev() <= topic.rev) {
      doubtJoiner(notice, topic);
    } else {
      announcer.announce(notice, topic);
      doubtLeaver(notice, topic);
    }
  }

  private void catchUp(Topic topic, Lag lag) {
    for (var next = lag.release(topic.rev); !next.isEmpty(); next = lag.release(topic.rev)) {
      for (var notice : next) {
        // The last subscriber may have left with the one before. A later join starts afresh.
        if (topic.attendees.isEmpty()) {
          take(notice);
        } else {
          announce(notice, topic);
        }
      }
    }
    if (lag.isOverAt(topic.rev) || topic.attendees.isEmpty()) {
      topic.lag = null;
      worries.lagging.remove(topic);
    }
  }

  /** A join that is out of its turn may never seat its user. The database will say. */
  private void doubtJoiner(Notice.Placed notice, Topic topic) {
    if (notice instanceof Notice.MemberChanged member && member.change().isJoin()) {
      var joiner = roster.attendee(member.user());
      if (joiner != null && !joiner.topics.contains(topic)) worries.doubt(joiner);
    }
  }

  /** One who is told late of leaving may have joined again by now. */
  private void doubtLeaver(Notice.Placed notice, Topic topic) {
    if (notice instanceof Notice.MemberChanged member && !member.change().membership().isActive()) {
      var leaver = roster.attendee(member.user());
      if (leaver != null && (topic.lag != null || worries.hasChangedLately(leaver.user))) {
        worries.doubt(leaver);
      }
    }
  }
}
