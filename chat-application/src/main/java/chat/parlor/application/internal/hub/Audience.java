package chat.parlor.application.internal.hub;

import chat.parlor.application.conversation.Member;
import chat.parlor.application.event.EndReason;
import chat.parlor.application.event.Event;
import chat.parlor.application.internal.hub.Roster.Attendee;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.internal.MessageChange;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Exposure;
import chat.parlor.domain.user.internal.Regard;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Decides which subscriptions get an event. It visits a conversation's subscribers, never its
 * members. Used only through the {@link Hub}, under its lock.
 */
public final class Audience {
  private final Roster roster = new Roster();
  private final Courier courier = new Courier();
  private final Company company;
  private final Supplier<Instant> clock;

  Audience(Departures departures, Supplier<Instant> clock) {
    company = new Company(roster, courier, departures);
    this.clock = clock;
  }

  public Company company() {
    return company;
  }

  /** Starts a subscription, whose user has now exactly these seats. */
  public void attach(Mailbox mailbox, List<Seat> seats, Exposure exposure) {
    seats.forEach(seat -> expect(seat.conversation().id(), seat.conversation().rev()));
    endIfOutdated(mailbox.user(), seats);
    boolean wasOnline = roster.isOnline(mailbox.user());
    var attendee = roster.add(mailbox, exposure);
    seats.forEach(seat -> roster.join(attendee, seat.conversation(), seat.membership().role()));
    courier.start(mailbox);
    if (!wasOnline && attendee.isOnline()) company.cameOnline(attendee);
  }

  /** Ends a subscription. Its user goes offline with the last one. */
  public void end(Mailbox mailbox, EndReason reason) {
    if (!mailbox.end(reason)) return;
    courier.wake(mailbox);
    detach(mailbox);
  }

  /** Ends these together, so that none is told of the others going offline. */
  public void end(List<Mailbox> mailboxes, EndReason reason) {
    var ending = new ArrayList<Mailbox>();
    for (var mailbox : mailboxes) {
      if (mailbox.end(reason)) ending.add(mailbox);
    }
    ending.forEach(courier::wake);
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
    int size = size(change.message());
    for (var attendee : advance(change.conversation())) {
      if (blind.isEmpty() || !blind.contains(attendee.user)) courier.tell(attendee, event, size);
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
    advance(conversation).forEach(attendee -> courier.tell(attendee, event));
  }

  /** Gives the members of a room their last event of it. */
  public void conversationDeleted(Conversation conversation) {
    var event = new Event.ConversationDeleted(conversation);
    advance(conversation).forEach(attendee -> courier.tell(attendee, event));
    roster.dissolve(conversation.id());
  }

  /**
   * Tells of a change to a member. A join is the joiner's first event, and a leave the leaver's
   * last.
   *
   * @param shown the member as one in each regard may see them
   */
  public void memberChanged(
      MembershipChange change, Exposure exposure, Function<Regard, Member> shown) {
    advance(change.conversation());
    var membership = change.membership();
    var subject = roster.attendee(membership.userId());
    if (subject != null && membership.isActive()) {
      roster.join(subject, change.conversation(), membership.role());
    }
    var topic = roster.topic(membership.conversationId());
    if (topic == null) return;
    var events = new HashMap<Regard, Event>();
    Consumer<Attendee> tell =
        attendee ->
            courier.tell(
                attendee,
                events.computeIfAbsent(
                    exposure.toward(attendee.user),
                    regard -> eventOf(change, shown.apply(regard))));
    if (subject != null && subject.topics.contains(topic)) tell.accept(subject);
    topic.forEachAwareOf(
        change.prominence(),
        attendee -> {
          if (!attendee.equals(subject)) tell.accept(attendee);
        });
    if (subject != null && !membership.isActive()) roster.leave(subject, topic);
  }

  /** Tells one user's own subscriptions, if the user is in this conversation. */
  public void tellMember(ConversationId conversation, UserId user, Event event) {
    var attendee = roster.attendee(user);
    if (attendee != null && attendee.topics.contains(roster.topic(conversation))) {
      courier.tell(attendee, event);
    }
  }

  /** Tells one user's own subscriptions. */
  public void tell(UserId user, Event event) {
    var attendee = roster.attendee(user);
    if (attendee != null) courier.tell(attendee, event);
  }

  void endOverflowed() {
    for (var full = courier.nextOverflowed(); full != null; full = courier.nextOverflowed()) {
      end(full, EndReason.TOO_SLOW);
    }
  }

  Courier courier() {
    return courier;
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

  private void detach(Mailbox mailbox) {
    var attendee = Objects.requireNonNull(roster.attendee(mailbox.user()));
    attendee.mailboxes.remove(mailbox);
    if (!mailbox.isPassive() && !attendee.isOnline()) company.wentOffline(attendee, clock.get());
    roster.dropIfIdle(attendee);
  }

  /** About how many characters would take as much memory. A boxed number takes eight. */
  private static int size(Message message) {
    int size = message.content().length();
    for (var file : message.attachments()) {
      size += 200 + file.fileName().length() + 8 * file.waveform().size();
    }
    return size;
  }
}
