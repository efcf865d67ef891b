package chat.parlor.application.internal.core;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.hub.Hub;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Regard;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads who is online on any node, as a viewer may see it. Asking the backplane may wait, and so is
 * never left to the writer.
 */
public final class Presences {
  private Presences() {}

  /** When storage says that the user was last seen. */
  public static Optional<Instant> stored(Stores stores, UserId user) {
    return Optional.ofNullable(stores.presence().lastSeen(List.of(user)).get(user));
  }

  /** The presence of each of these users, given how they stand toward the viewer. */
  public static Map<UserId, Presence> of(Stores stores, Hub hub, Map<UserId, Regard> regards) {
    return of(stores, hub, regards, hub.peers().onlineAmong(regards.keySet()));
  }

  /** The same for the writer, which is told who is online {@code elsewhere}. */
  public static Map<UserId, Presence> of(
      Stores stores, Hub hub, Map<UserId, Regard> regards, Set<UserId> elsewhere) {
    var lastSeen = stores.presence().lastSeen(regards.keySet());
    var presence = new HashMap<UserId, Presence>();
    // One short turn at the hub for each, so that a huge list does not hold the writer up.
    regards.forEach(
        (user, regard) ->
            presence.put(
                user,
                regard.show(
                    elsewhere.contains(user)
                        ? Presence.online()
                        : hub.<Presence>ask(
                            audience -> audience.company().presence(user, lastSeen.get(user))))));
    return presence;
  }

  /** All whom the viewer sees online, or with no viewer, all who are. */
  public static List<UserId> online(Stores stores, Hub hub, @Nullable UserId viewer) {
    var online =
        new ArrayList<>(hub.<List<UserId>>ask(audience -> audience.company().online(viewer)));
    online.addAll(seenOnlyElsewhere(stores, hub, viewer, hub.peers().allOnline()));
    return online;
  }

  /** How many members of each conversation the viewer sees online. */
  public static Map<ConversationId, Integer> counts(
      Stores stores, Hub hub, UserId viewer, List<Conversation> conversations) {
    var counts = new HashMap<ConversationId, Integer>();
    for (var conversation : conversations) {
      counts.put(
          conversation.id(),
          hub.ask(audience -> audience.company().onlineCount(conversation.id(), viewer)));
    }
    if (!hub.peers().sharesPresence()) return counts;
    var members = hub.peers().onlineIn(stores, conversations);
    var all = members.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    var seen = seenOnlyElsewhere(stores, hub, viewer, all);
    members.forEach(
        (id, users) ->
            counts.merge(id, (int) users.stream().filter(seen::contains).count(), Integer::sum));
    return counts;
  }

  private static Set<UserId> seenOnlyElsewhere(
      Stores stores, Hub hub, @Nullable UserId viewer, Set<UserId> elsewhere) {
    if (elsewhere.isEmpty()) return elsewhere;
    var users = new HashSet<>(elsewhere);
    hub.post(audience -> users.removeIf(audience.company()::isOnline));
    if (viewer == null) return users;
    return Regards.toward(stores, viewer, users).entrySet().stream()
        .filter(regard -> regard.getValue().showsPresence())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }
}
