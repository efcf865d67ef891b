package chat.parlor.application.internal.hub;

import chat.parlor.application.event.Event;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.domain.presence.Presence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The host's subscriptions to all that this node commits. Used under the {@link Hub}'s lock. */
public final class Observers {
  private final List<Mailbox> mailboxes = new ArrayList<>();
  private final Courier courier;

  Observers(Courier courier) {
    this.courier = courier;
  }

  public void add(Mailbox mailbox) {
    mailboxes.add(mailbox);
    courier.start(mailbox);
  }

  public void tell(Notice notice) {
    if (mailboxes.isEmpty()) return;
    int size = notice instanceof Notice.MessageChanged changed ? changed.size() : 0;
    eventOf(notice).ifPresent(event -> courier.tell(mailboxes, event, size));
  }

  List<Mailbox> mailboxes() {
    return List.copyOf(mailboxes);
  }

  /** False if it is a user's. */
  boolean remove(Mailbox mailbox) {
    return mailboxes.remove(mailbox);
  }

  private static Optional<Event> eventOf(Notice notice) {
    if (notice instanceof Notice.MessageChanged it) return Optional.of(it.event());
    if (notice instanceof Notice.RoomChanged it) return Optional.of(it.event());
    if (notice instanceof Notice.Receipt it) return Optional.of(Event.Receipt.of(it.member()));
    if (notice instanceof Notice.MemberChanged it) {
      return Optional.of(
          it.event(it.member().user(), Presence.offline(it.lastSeen().orElse(null))));
    }
    if (notice instanceof Notice.InvitationChanged it) {
      return Optional.of(it.event(it.inviter().user()));
    }
    if (notice instanceof Notice.PortraitChanged it
        && !it.before().user().equals(it.after().user())) {
      return Optional.of(Event.UserUpdated.of(it.after().user()));
    }
    return Optional.empty();
  }
}
