package chat.parlor.application.internal.notification;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Sight;
import chat.parlor.application.internal.conversation.Stamps;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.room.InvitationViews;
import chat.parlor.application.notification.Notification;
import chat.parlor.application.notification.Notifications;
import chat.parlor.domain.user.UserId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * One user's notifications. A send writes nothing for the members at large, so this merges the
 * newest messages of their conversations, and stops at the first that is too quiet to matter.
 */
public final class Feed implements Notifications {
  private final Core core;
  private final UserId user;

  public Feed(Core core, UserId user) {
    this.core = core;
    this.user = user;
  }

  @Override
  public Page<Notification> list(PageRequest page) {
    var after = page.cursor().map(Moment::parse).orElse(Moment.END);
    return core.read(
        stores ->
            Slice.of(newest(stores, after, Slice.fetchSize(page)), page, Moment::of)
                .as(some -> stamp(stores, some)));
  }

  private List<Entry> newest(Stores stores, Moment after, int count) {
    var best = new TreeMap<Moment, Entry>();
    Consumer<Entry> offer =
        entry -> {
          if (Moment.of(entry).compareTo(after) > 0) best.put(Moment.of(entry), entry);
          if (best.size() > count) best.pollLastEntry();
        };
    InvitationViews.of(stores, user, stores.invitations().openFor(user, core.now())).stream()
        .map(Entry::of)
        .forEach(offer);
    var sources =
        Sight.ofUser(stores, user).stream()
            .map(sight -> new Source(stores, sight))
            .sorted(Comparator.comparing(Source::latest).reversed())
            .toList();
    // One message of a conversation can share the cursor's time, and have been on the last page.
    int wanted = count == Integer.MAX_VALUE ? count : count + 1;
    for (var source : sources) {
      if (best.size() == count && source.latest().isBefore(best.lastKey().time())) break;
      source.newest(after.time(), wanted).forEach(offer);
    }
    return List.copyOf(best.values());
  }

  private List<Notification> stamp(Stores stores, List<Entry> entries) {
    var stamped =
        Stamps.forUser(
                stores, user, entries.stream().flatMap(entry -> entry.message().stream()).toList())
            .iterator();
    var notifications = new ArrayList<Notification>();
    for (var entry : entries) {
      notifications.add(entry.message().isPresent() ? entry.with(stamped.next()) : entry);
    }
    return notifications;
  }
}
