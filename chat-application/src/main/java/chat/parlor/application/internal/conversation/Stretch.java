package chat.parlor.application.internal.conversation;

import chat.parlor.application.internal.Stores;
import chat.parlor.domain.message.Message;
import java.util.List;

/**
 * What a member sees of a range of messages. With no gaps in {@code seq}, counting and skipping
 * read no messages, and only the seqs of those that the member hid.
 */
public final class Stretch {
  private final Stores stores;
  private final Sight sight;
  private final long first;
  private final long last;

  Stretch(Stores stores, Sight sight, long first, long last) {
    this.stores = stores;
    this.sight = sight;
    this.first = first;
    this.last = last;
  }

  public long count() {
    return Math.max(0, last - first + 1) - hidden().size();
  }

  /** {@link Sight#walk}, once {@code skip} visible messages are passed over. */
  public List<Message> walk(boolean forward, int skip, int count) {
    long passed = skip;
    List<Long> hidden = skip == 0 ? List.of() : hidden();
    for (int at = 0; at < hidden.size(); at++) {
      long distance = forward ? hidden.get(at) - first : last - hidden.get(hidden.size() - 1 - at);
      if (distance < passed) passed++;
    }
    return forward
        ? sight.walk(first + passed, last, true, count)
        : sight.walk(first, last - passed, false, count);
  }

  private List<Long> hidden() {
    var reader = sight.reader();
    if (reader.view().hiddenCount() == 0) return List.of();
    return stores.views().hiddenBetween(reader.membership(), first, last);
  }
}
