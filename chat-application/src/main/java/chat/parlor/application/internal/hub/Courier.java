package chat.parlor.application.internal.hub;

import chat.parlor.application.event.Event;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts events in mailboxes, and keeps track of those that must be run or ended for it. */
final class Courier {
  private final Deque<Mailbox> overflowed = new ArrayDeque<>();
  private List<Mailbox> due = new ArrayList<>();

  /**
   * Offers an event to each of a user's subscriptions.
   *
   * @param size how many characters of text the event holds
   */
  void tell(Attendee attendee, Event event, int size) {
    tell(attendee.mailboxes, event, size);
  }

  void tell(List<Mailbox> mailboxes, Event event, int size) {
    for (var mailbox : mailboxes) {
      if (mailbox.offer(event, size)) {
        wake(mailbox);
      } else {
        overflowed.add(mailbox);
      }
    }
  }

  void tell(Attendee attendee, Event event) {
    tell(attendee, event, 0);
  }

  /** Has a new mailbox run for the first time. */
  void start(Mailbox mailbox) {
    due.add(mailbox);
  }

  void wake(Mailbox mailbox) {
    if (mailbox.claim()) due.add(mailbox);
  }

  @Nullable Mailbox nextOverflowed() {
    return overflowed.poll();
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
}
