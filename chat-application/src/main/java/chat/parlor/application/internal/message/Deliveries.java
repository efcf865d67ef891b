package chat.parlor.application.internal.message;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Sight;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Delivery;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.internal.Progress;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Reads how far messages have come, with one look at the markers of each conversation. */
final class Deliveries {
  private Deliveries() {}

  static Map<MessageId, Delivery> of(Stores stores, UserId user, Collection<MessageId> ids) {
    var known = new HashMap<ConversationId, Progress>();
    var deliveries = new HashMap<MessageId, Delivery>();
    for (var seen : Sight.readable(stores, user, stores.messages().findAll(Set.copyOf(ids)))) {
      var progress =
          known.computeIfAbsent(
              seen.message().conversationId(),
              id -> Progress.seenFrom(seen.seat(), () -> stores.memberships().furthest(id)));
      deliveries.put(seen.message().id(), progress.of(seen.message()));
    }
    return Map.copyOf(deliveries);
  }
}
