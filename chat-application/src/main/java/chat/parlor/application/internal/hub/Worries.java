package chat.parlor.application.internal.hub;

import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** What the hub cannot settle without the database. Times are of {@link System#nanoTime}. */
final class Worries {
  /** Far longer than a transaction, in which a new subscription reads what it starts from. */
  private static final long LATELY_NANOS = Duration.ofMinutes(1).toNanos();

  final Set<Topic> lagging = new LinkedHashSet<>();

  /** Since when each may be wrong about their seats, logins or privacy. Longest first. */
  final Map<Attendee, Long> doubted = new LinkedHashMap<>();

  private final Map<UserId, Long> changedLately = new LinkedHashMap<>();
  private Runnable alarm = () -> {};

  void onWorry(Runnable value) {
    alarm = value;
  }

  void lagging(Topic topic) {
    lagging.add(topic);
    alarm.run();
  }

  void doubt(Attendee attendee) {
    doubted.putIfAbsent(attendee, System.nanoTime());
    alarm.run();
  }

  /** Another node changed something for these users, who may be subscribing here just now. */
  void changed(Collection<UserId> users) {
    long now = System.nanoTime();
    for (var oldest = changedLately.values().iterator();
        oldest.hasNext() && now - oldest.next() > LATELY_NANOS; ) {
      oldest.remove();
    }
    users.forEach(changedLately::remove);
    users.forEach(user -> changedLately.put(user, now));
  }

  boolean hasChangedLately(UserId user) {
    return changedLately.containsKey(user);
  }

  /** Whether a change was noted for its user while this subscription was being opened. */
  boolean hasChangedWhileOpening(Mailbox mailbox) {
    Long at = changedLately.get(mailbox.user());
    return at != null && mailbox.wasMadeBefore(at);
  }
}
