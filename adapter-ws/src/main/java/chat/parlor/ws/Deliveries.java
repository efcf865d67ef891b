package chat.parlor.ws;

import chat.parlor.Actor;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Marks the direct messages that were written to one socket as delivered. While one round of marks
 * is being stored, the next gathers, with only the highest {@code seq} of each conversation.
 */
final class Deliveries {
  // Marks count among the user's waiting changes, and must not crowd out their sends.
  private static final int MAX_ROUND = 64;

  private final Actor actor;
  private final Consumer<Throwable> faults;
  private final Map<ConversationId, Long> due = new LinkedHashMap<>();
  private int storing;

  Deliveries(Actor actor, Consumer<Throwable> faults) {
    this.faults = faults;
    this.actor = actor;
  }

  void written(List<Outgoing> frames) {
    boolean any = false;
    for (Outgoing frame : frames) {
      Message message = frame.announced();
      if (message != null && actor.id().equals(message.receiverId().orElse(null))) {
        owe(message.conversationId(), message.seq());
        any = true;
      }
    }
    if (any) store();
  }

  /** Stores what is due, including what Parlor was earlier too busy to take. */
  @SuppressWarnings("FutureReturnValueIgnored") // The callback takes failures too.
  void store() {
    for (Mark mark : nextRound()) {
      actor
          .conversations()
          .markDeliveredAsync(mark.conversation(), mark.seq())
          .whenComplete((done, failure) -> stored(mark, failure));
    }
  }

  private synchronized void owe(ConversationId conversation, long seq) {
    due.merge(conversation, seq, Math::max);
  }

  private synchronized List<Mark> nextRound() {
    if (storing > 0 || due.isEmpty()) return List.of();
    var round = new ArrayList<Mark>();
    var entries = due.entrySet().iterator();
    while (entries.hasNext() && round.size() < MAX_ROUND) {
      var entry = entries.next();
      round.add(new Mark(entry.getKey(), entry.getValue()));
      entries.remove();
    }
    storing = round.size();
    return round;
  }

  private void stored(Mark mark, @Nullable Throwable failure) {
    synchronized (this) {
      storing--;
    }
    if (failure == null) {
      store();
    } else if (Faults.unwrap(failure) instanceof Refusal refusal) {
      // It waits for the socket's next check: trying again at once would spin.
      if (refusal.kind() == Refusal.Kind.UNAVAILABLE) owe(mark.conversation(), mark.seq());
    } else {
      faults.accept(failure);
    }
  }

  private record Mark(ConversationId conversation, long seq) {}
}
