package chat.parlor.application.internal.notification;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Sight;
import chat.parlor.application.notification.Notification;
import chat.parlor.application.storage.CalloutStore.Reason;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The notifications that one conversation holds for one member. */
record Source(Stores stores, Sight sight) {
  private static final int STRIDE = 102;

  /** No notification from here is later than this. */
  Instant latest() {
    return sight.conversation().lastMessageAt().orElse(Instant.EPOCH);
  }

  /**
   * At least the newest {@code count} of those that are not later than {@code time}, in any order.
   */
  List<Entry> newest(Instant time, int count) {
    var reader = sight.reader();
    long first = reader.notifiedAbove() + 1;
    if (first > sight.conversation().lastSeq()) return List.of();
    long last =
        stores.messages().lastSeqBefore(sight.conversation(), time.plus(1, ChronoUnit.MICROS));
    var found = new ArrayList<Entry>();
    while (first <= last && found.size() < count) {
      last = reader.view().isMuted() ? addCallouts(found, first, last) : addAll(found, first, last);
    }
    return found;
  }

  /**
   * Adds one stretch of what is addressed to the member, and returns the {@code seq} to go on from.
   */
  private long addCallouts(List<Entry> found, long first, long last) {
    var callouts = stores.callouts().newest(member(), first, last, STRIDE);
    add(found, stores.messages().at(sight.conversation(), callouts.keySet()), callouts);
    return callouts.size() < STRIDE ? 0 : Collections.min(callouts.keySet()) - 1;
  }

  /** Adds one stretch of all messages, and returns the {@code seq} to go on from. */
  private long addAll(List<Entry> found, long first, long last) {
    long to = stores.messages().lastSeqOfOthers(sight.conversation(), member(), last);
    if (to < first) return 0;
    long from = Math.max(first, to - STRIDE + 1);
    add(
        found,
        stores.messages().range(sight.conversation(), from, to),
        stores.callouts().newest(member(), from, to, STRIDE));
    return from - 1;
  }

  private void add(List<Entry> found, List<Message> messages, Map<Long, Reason> callouts) {
    for (var message : sight.visible(messages)) {
      if (!message.isDeleted() && !message.senderId().equals(member().userId())) {
        found.add(Entry.of(kind(callouts.get(message.seq())), message, member()));
      }
    }
  }

  private Membership member() {
    return sight.reader().membership();
  }

  private static Notification.Kind kind(@Nullable Reason reason) {
    if (reason == null) return Notification.Kind.MESSAGE;
    return reason == Reason.MENTION ? Notification.Kind.MENTION : Notification.Kind.REPLY;
  }
}
