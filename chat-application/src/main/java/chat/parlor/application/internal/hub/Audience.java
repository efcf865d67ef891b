package chat.parlor.application.internal.hub;

import chat.parlor.application.conversation.Member;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.internal.hub.Roster.Attendee;
import chat.parlor.application.internal.hub.Roster.Topic;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.internal.Signals;
import chat.parlor.domain.message.internal.MessageChange;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.UserId;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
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

  /** Starts a subscription, whose user is now in exactly these conversations. */
  public void attach(Mailbox mailbox, List<Conversation> conversations) {
    conversations.forEach(conversation -> expect(conversation.id(), conversation.rev()));
    endIfOutdated(mailbox.user(), conversations);
    boolean wasOnline = isOnline(mailbox.user());
    var attendee = roster.add(mailbox);
    conversations.forEach(conversation -> roster.join(attendee, conversation));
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

  /** Tells the members of a change to a message, which brought the conversation to this state. */
  public void messageChanged(MessageChange change, Event event) {
    expect(change.conversation().id(), change.conversation().rev() - 1);
    publish(change.conversation(), event, change.message().content().length());
  }

  /**
   * Tells the members of a join or a leave. It is the joiner's first event, or the leaver's last.
   */
  public void memberChanged(Conversation conversation, Member member) {
    expect(conversation.id(), conversation.rev() - 1);
    var attendee = roster.attendee(member.user().id());
    if (member.membership().isActive()) {
      if (attendee != null) roster.join(attendee, conversation);
      publish(conversation, new Event.MemberJoined(member), 0);
    } else {
      publish(conversation, new Event.MemberLeft(member), 0);
      var topic = roster.topic(conversation.id());
      if (attendee != null && topic != null) roster.leave(attendee, topic);
    }
  }

  /** Tells the other members of something that takes no {@code rev}, if there are few enough. */
  public void signal(ConversationId conversation, UserId from, Event event) {
    var topic = roster.topic(conversation);
    if (topic == null || !Signals.areCarriedBy(topic.conversation)) return;
    for (var attendee : topic.attendees) {
      if (!attendee.user.equals(from)) tell(attendee, event, 0);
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
    return topic == null ? 0 : (int) topic.attendees.stream().filter(Attendee::isOnline).count();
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
      end(Roster.mailboxesOf(topic.attendees), EndReason.MISSED_EVENTS);
    }
  }

  /** Likewise a user's subscriptions that know of other conversations than these. */
  private void endIfOutdated(UserId user, List<Conversation> conversations) {
    var attendee = roster.attendee(user);
    if (attendee == null) return;
    boolean same =
        attendee.topics.size() == conversations.size()
            && conversations.stream()
                .allMatch(one -> attendee.topics.contains(roster.topic(one.id())));
    if (!same) end(mailboxesOf(user), EndReason.MISSED_EVENTS);
  }

  private void publish(Conversation conversation, Event event, int size) {
    var topic = roster.topic(conversation.id());
    if (topic == null) return;
    topic.conversation = conversation;
    for (var attendee : topic.attendees) tell(attendee, event, size);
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
      if (Signals.areCarriedBy(topic.conversation)) company.addAll(topic.attendees);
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
