package chat.parlor.application.internal.cluster;

import chat.parlor.application.cluster.PresenceBoard;
import chat.parlor.application.internal.Recent;
import chat.parlor.application.internal.Stores;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.Signals;
import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Asks the board who is online on other nodes. While it is away, nobody is. */
final class Elsewhere {
  /** How long the count for a large conversation is used. Making it reads every member. */
  private static final long KEPT_NANOS = Duration.ofSeconds(5).toNanos();

  private final PresenceBoard board;
  private final Map<ConversationId, Headcount> large =
      Collections.synchronizedMap(new Recent<>(256));

  private record Headcount(Set<UserId> online, long at) {}

  Elsewhere(PresenceBoard board) {
    this.board = board;
  }

  Set<UserId> among(Collection<UserId> users) {
    return users.isEmpty() ? Set.of() : Fallbacks.either(() -> board.elsewhere(users), Set::of);
  }

  Set<UserId> all() {
    return Fallbacks.either(board::allElsewhere, Set::of);
  }

  Map<ConversationId, Set<UserId>> in(Stores stores, List<Conversation> conversations) {
    var found = new HashMap<ConversationId, Set<UserId>>();
    var small = new ArrayList<ConversationId>();
    for (var conversation : conversations) {
      if (Signals.areCarriedBy(conversation)) {
        small.add(conversation.id());
      } else {
        found.put(conversation.id(), inLarge(stores, conversation.id()));
      }
    }
    var members =
        stores.memberships().ofConversations(small).stream().filter(Membership::isActive).toList();
    var online = among(usersOf(members));
    for (var member : members) {
      if (online.contains(member.userId())) {
        found
            .computeIfAbsent(member.conversationId(), first -> new HashSet<>())
            .add(member.userId());
      }
    }
    return found;
  }

  private Set<UserId> inLarge(Stores stores, ConversationId id) {
    var known = large.get(id);
    if (known == null || System.nanoTime() - known.at() > KEPT_NANOS) {
      // Meanwhile, others make do with the old count.
      large.put(id, new Headcount(known == null ? Set.of() : known.online(), System.nanoTime()));
      known =
          new Headcount(
              among(usersOf(stores.memberships().active(id, 0, 0, Integer.MAX_VALUE))),
              System.nanoTime());
      large.put(id, known);
    }
    return known.online();
  }

  private static Set<UserId> usersOf(List<Membership> members) {
    return members.stream().map(Membership::userId).collect(Collectors.toSet());
  }
}
