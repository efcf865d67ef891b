package chat.parlor.application.internal.write;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.user.UserId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the writer remembers of busy conversations, so that a send reads next to nothing. An entry
 * counts only while its {@code rev} is the one that the database shows under the lock: every send
 * and every change of membership takes a new one. Writer only.
 */
final class Memory {
  private static final int MAX_CONVERSATIONS = 4_096;
  private static final int MAX_SENDERS = 16_384;

  private final Map<ConversationId, Known> known = new LinkedHashMap<>(16, 0.75f, true);
  private int senders;

  /** One conversation, and those who have lately sent there. */
  static final class Known {
    final Map<UserId, Sender> senders = new HashMap<>();
    Conversation conversation;

    Known(Conversation conversation) {
      this.conversation = conversation;
    }
  }

  /** A membership, whose markers may be out of date, and how many messages it has sent. */
  static final class Sender {
    Membership membership;
    long sentCount;

    Sender(Membership membership, long sentCount) {
      this.membership = membership;
      this.sentCount = sentCount;
    }
  }

  @Nullable Known at(ConversationId id, long rev) {
    var entry = known.get(id);
    return entry != null && entry.conversation.rev() == rev ? entry : null;
  }

  Known learn(Conversation conversation) {
    var entry = new Known(conversation);
    var outdated = known.put(conversation.id(), entry);
    if (outdated != null) senders -= outdated.senders.size();
    return entry;
  }

  void learn(Known entry, Sender sender) {
    if (entry.senders.put(sender.membership.userId(), sender) == null) senders++;
  }

  /** Forgets the least lately used, between batches. */
  void trim() {
    var oldestFirst = known.values().iterator();
    while (known.size() > MAX_CONVERSATIONS || senders > MAX_SENDERS) {
      senders -= oldestFirst.next().senders.size();
      oldestFirst.remove();
    }
  }

  /** After a failed batch, entries may hold changes that were rolled back. */
  void clear() {
    known.clear();
    senders = 0;
  }
}
