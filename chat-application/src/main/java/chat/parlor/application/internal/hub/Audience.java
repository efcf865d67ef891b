package chat.parlor.application.internal.hub;

import chat.parlor.application.conversation.Member;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.internal.hub.Roster.Attendee;
import chat.parlor.application.internal.hub.Roster.Topic;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.message.internal.MessageChange;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides which subscriptions get an event. It visits a conversation's subscribers, never its
 * members. Used only through the {@link Hub}, under its lock.
 */
public final class Audience {
  private final Roster roster = new Roster();
  private final Departures departures;
  private final Supplier<Instant> clock;
  private final Deque<Mailbox> overflowed = new ArrayDeque<>();
  private List<Mailbox> due = new ArrayList<>();

  Audience(Departures departures, Supplier<Instant> clock) {
    this.departures = departures;
    this.clock = clock;
  }

  /** Starts a subscription, whose user has now exactly these seats. */
  public void attach(Mailbox mailbox, List<Seat> seats) {
    seats.forEach(seat -> expect(seat.conversation().id(), seat.conversation().rev()));
    endIfOutdated(mailbox.user(), seats);
    boolean wasOnline = isOnline(mailbox.user());
    var attendee = roster.add(mailbox);
    seats.forEach(seat -> roster.join(attendee, seat.conversation(), seat.membership().role()));
    due.add(mailbox);
    if (!wasOnline && attendee.isOnline()) tellCompany(attendee, Presence.online());
  }

  /** Ends a subscription. Its user goes offline with the last one. */
  public void end(Mailbox mailbox, EndReason reason) {
    if (!mailbox.end(reason)) return;
    wake(mailbox);
    detach(mailbox);
  }

  /** Ends these together, so that none is told of the others going offline. */
  public void end(List<Mailbox> mailboxes, EndReason reason) {
    var ending = new ArrayList<Mailbox>();
    for (var mailbox : mailboxes) {
      if (mailbox.end(reason)) ending.add(mailbox);
    }
    ending.forEach(this::wake);
    ending.forEach(this::detach);
  }

  public List<Mailbox> mailboxes() {
    return roster.mailboxes();
  }

  public List<Mailbox> mailboxesOf(UserId user) {
    var attendee = roster.attendee(user);
    return attendee == null ? List.of() : List.copyOf(attendee.mailboxes);
  }

  /** Tells the members of a change to a message, but for those who are {@code blind} to it. */
  public void messageChanged(MessageChange change, Event event, Set<UserId> blind) {
    int size = change.message().content().length();
    for (var attendee : advance(change.conversation())) {
      if (blind.isEmpty() || !blind.contains(attendee.user)) tell(attendee, event, size);
    }
  }

  /** Tells one member of a change to their own view. The others skip its {@code rev}. */
  public void viewChanged(Conversation conversation, UserId user, Event event) {
    advance(conversation);
    tellMember(conversation.id(), user, event);
  }

  /** Tells the members of a room's new settings. */
  public void conversationChanged(Conversation conversation) {
    var event = new Event.ConversationUpdated(conversation);
    advance(conversation).forEach(attendee -> tell(attendee, event, 0));
  }

  /** Gives the members of a room their last event of it. */
  public void conversationDeleted(Conversation conversation) {
    var event = new Event.ConversationDeleted(conversation);
    advance(conversation).forEach(attendee -> tell(attendee, event, 0));
    roster.dissolve(conversation.id());
  }

  /**
   * Tells of a change to a member. A join is the joiner's first event, and a leave the leaver's
   * last.
   */
  public void memberChanged(MembershipChange change, Member member) {
    advance(change.conversation());
    var membership = change.membership();
    var subject = roster.attendee(membership.userId());
    if (subject != null && membership.isActive()) {
      roster.join(subject, change.conversation(), membership.role());
    }
    var topic = roster.topic(membership.conversationId());
    if (topic == null) return;
    var event = eventOf(change, member);
    tellMember(membership.conversationId(), membership.userId(), event);
    topic.forEachAwareOf(
        change.prominence(), attendee -> tellUnless(membership.userId(), attendee, event));
    if (subject != null && !membership.isActive()) roster.leave(subject, topic);
  }

  /** Tells the other members of something that takes no {@code rev}, if there are few enough. */
  public void signal(Membership from, Event event) {
    var topic = roster.topic(from.conversationId());
    if (topic != null) {
      topic.forEachInEarshotOf(from.role(), attendee -> tellUnless(from.userId(), attendee, event));
    }
  }

  /** Tells one user's own subscriptions, if the user is in this conversation. */
  public void tellMember(ConversationId conversation, UserId user, Event event) {
    var attendee = roster.attendee(user);
    if (attendee != null && attendee.topics.contains(roster.topic(conversation))) {
      tell(attendee, event, 0);
    }
  }

  /** Tells one user's own subscriptions. */
  public void tell(UserId user, Event event) {
    var attendee = roster.attendee(user);
    if (attendee != null) tell(attendee, event, 0);
  }

  /** A user's presence, given what storage says of when they were last seen. */
  public Presence presence(UserId user, @Nullable Instant storedLastSeen) {
    return isOnline(user)
        ? Presence.online()
        : Presence.offline(departures.lastSeen(user, storedLastSeen));
  }

  public int onlineCount(ConversationId conversation) {
    var topic = roster.topic(conversation);
    return topic == null
        ? 0
        : (int) topic.attendees.keySet().stream().filter(Attendee::isOnline).count();
  }

  void endOverflowed() {
    while (!overflowed.isEmpty()) end(overflowed.remove(), EndReason.TOO_SLOW);
  }

  int dueCount() {
    return due.size();
  }

  /** The mailboxes that must now be run. */
  List<Mailbox> takeDue() {
    var result = due;
    due = new ArrayList<>();
    return result;
  }

  /** Subscribers who have not heard up to {@code rev} missed a change that another node made. */
  private void expect(ConversationId conversation, long rev) {
    var topic = roster.topic(conversation);
    if (topic != null && topic.conversation.rev() != rev) {
      end(Roster.mailboxesOf(topic.attendees.keySet()), EndReason.MISSED_EVENTS);
    }
  }

  /** Likewise a user's subscriptions that know of other conversations than these. */
  private void endIfOutdated(UserId user, List<Seat> seats) {
    var attendee = roster.attendee(user);
    if (attendee == null) return;
    boolean same =
        attendee.topics.size() == seats.size()
            && seats.stream()
                .allMatch(seat -> attendee.topics.contains(roster.topic(seat.conversation().id())));
    if (!same) end(mailboxesOf(user), EndReason.MISSED_EVENTS);
  }

  /** Takes note of a conversation's next state, and gives the subscribers who were up to date. */
  private Collection<Attendee> advance(Conversation conversation) {
    expect(conversation.id(), conversation.rev() - 1);
    var topic = roster.topic(conversation.id());
    if (topic == null) return List.of();
    topic.conversation = conversation;
    return topic.attendees.keySet();
  }

  private static Event eventOf(MembershipChange change, Member member) {
    if (change.isJoin()) return new Event.MemberJoined(member);
    return change.membership().isActive()
        ? new Event.MemberUpdated(member)
        : new Event.MemberLeft(member);
  }

  private void tellUnless(UserId subject, Attendee attendee, Event event) {
    if (!attendee.user.equals(subject)) tell(attendee, event, 0);
  }

  private void detach(Mailbox mailbox) {
    var attendee = Objects.requireNonNull(roster.attendee(mailbox.user()));
    attendee.mailboxes.remove(mailbox);
    if (!mailbox.isPassive() && !attendee.isOnline()) {
      var now = clock.get();
      departures.note(attendee.user, now);
      tellCompany(attendee, Presence.offline(now));
    }
    roster.dropIfIdle(attendee);
  }

  private void tellCompany(Attendee subject, Presence presence) {
    var company = new HashSet<Attendee>();
    for (Topic topic : subject.topics) {
      topic.forEachInEarshotOf(Objects.requireNonNull(topic.attendees.get(subject)), company::add);
    }
    company.remove(subject);
    var event = new Event.PresenceChanged(subject.user, presence);
    company.forEach(attendee -> tell(attendee, event, 0));
  }

  private void tell(Attendee attendee, Event event, int size) {
    for (var mailbox : attendee.mailboxes) {
      if (mailbox.offer(event, size)) {
        wake(mailbox);
      } else {
        overflowed.add(mailbox);
      }
    }
  }

  private void wake(Mailbox mailbox) {
    if (mailbox.claim()) due.add(mailbox);
  }

  private boolean isOnline(UserId user) {
    var attendee = roster.attendee(user);
    return attendee != null && attendee.isOnline();
  }
}
