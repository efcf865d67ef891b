package chat.parlor.application.internal.hub;

import chat.parlor.application.event.EndReason;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Exposure;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** The subscriptions of this node. Used only through the {@link Hub}, under its lock. */
public final class Audience {
  /** A join as recent as this may yet be reported by a poll. */
  private static final Duration NEW_SEAT = Duration.ofMinutes(1);

  private final Roster roster;
  private final Courier courier = new Courier();
  private final Worries worries = new Worries();
  private final Observers observers = new Observers(courier);
  private final Company company;
  private final Announcer announcer;
  private final Sequencer sequencer;
  private final Repairs repairs;
  private final Supplier<Instant> clock;

  Audience(Departures departures, Supplier<Peers> peers, Supplier<Instant> clock) {
    roster = new Roster(peers);
    company = new Company(roster, courier, departures);
    announcer = new Announcer(roster, courier, company);
    sequencer = new Sequencer(this, roster, announcer, worries);
    repairs = new Repairs(this, roster, sequencer, worries);
    this.clock = clock;
  }

  public Company company() {
    return company;
  }

  public Observers observers() {
    return observers;
  }

  public Repairs repairs() {
    return repairs;
  }

  /**
   * Starts a subscription, whose user had these seats a moment ago. If they have one here already,
   * the new one goes on from where that is.
   *
   * @return false, with nothing done, if the seats must be read again
   */
  public boolean attach(Mailbox mailbox, List<Seat> seats, Exposure exposure) {
    var attendee = roster.attendee(mailbox.user());
    if (attendee == null) {
      if (seats.stream().anyMatch(this::isOvertaken)) return false;
      attendee = roster.add(exposure);
      for (var seat : seats) seat(attendee, seat);
    }
    boolean wasOnline = attendee.isOnline();
    attendee.mailboxes.add(mailbox);
    courier.start(mailbox);
    if (worries.hasChangedWhileOpening(mailbox)) worries.doubt(attendee);
    if (!wasOnline && attendee.isOnline()) company.cameOnline(attendee);
    return true;
  }

  /** Tells those whom it concerns, once its turn has come. */
  public void take(Notice notice) {
    if (notice instanceof Notice.Placed placed) {
      sequencer.take(placed);
    } else if (notice instanceof Notice.InvitationChanged invitation) {
      announcer.invitationChanged(invitation);
    } else if (notice instanceof Notice.PortraitChanged portrait) {
      company.portraitChanged(portrait);
    } else if (notice instanceof Notice.LoginEnded ended) {
      end(
          mailboxesOf(ended.user()).stream().filter(mailbox -> isEndedBy(ended, mailbox)).toList(),
          EndReason.LOGIN_ENDED);
    }
  }

  /** Ends a subscription. Its user goes offline with the last one. */
  public void end(Mailbox mailbox, EndReason reason) {
    end(List.of(mailbox), reason);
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

  List<Mailbox> mailboxesOf(UserId user) {
    var attendee = roster.attendee(user);
    return attendee == null ? List.of() : List.copyOf(attendee.mailboxes);
  }

  void endOverflowed() {
    for (var full = courier.nextOverflowed(); full != null; full = courier.nextOverflowed()) {
      end(full, EndReason.TOO_SLOW);
    }
  }

  Courier courier() {
    return courier;
  }

  /** Whether another node changed the members while this seat was read, or since. */
  private boolean isOvertaken(Seat seat) {
    var topic = roster.topic(seat.conversation().id());
    long rev = seat.conversation().rev();
    return seat.membership().rev() > rev || (topic != null && topic.membersRev > rev);
  }

  private void seat(Attendee attendee, Seat seat) {
    var conversation = seat.conversation();
    var watched = roster.topic(conversation.id());
    var topic = watched == null ? roster.open(conversation) : watched;
    if (seat.membership().joinedAt().isAfter(clock.get().minus(NEW_SEAT))) {
      attendee.startedAt(conversation.id(), conversation.rev());
    }
    if (topic.rev < conversation.rev()) sequencer.owe(topic, conversation.rev());
    if (seat.membership().rev() <= topic.rev) {
      roster.seat(attendee, topic, seat.membership().role());
    } else {
      // The others here have yet to hear of this member, who takes the seat when they do.
      worries.doubt(attendee);
    }
  }

  private static boolean isEndedBy(Notice.LoginEnded ended, Mailbox mailbox) {
    return ended.login().isEmpty() || mailbox.login().map(Login::id).equals(ended.login());
  }

  private void detach(Mailbox mailbox) {
    if (observers.remove(mailbox)) return;
    var attendee = Objects.requireNonNull(roster.attendee(mailbox.user()));
    attendee.mailboxes.remove(mailbox);
    if (!mailbox.isPassive() && !attendee.isOnline()) company.wentOffline(attendee, clock.get());
    roster.dropIfIdle(attendee);
  }
}
