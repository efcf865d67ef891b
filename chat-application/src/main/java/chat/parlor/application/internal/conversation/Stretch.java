package chat.parlor.application.internal.conversation;

import chat.parlor.application.internal.Stores;
import chat.parlor.domain.message.Message;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * What a member sees of a range of messages. With no gaps in {@code seq}, counting and skipping
 * read no messages, and only the seqs of those that are left out.
 */
public final class Stretch {
  private final Stores stores;
  private final Sight sight;
  private final long first;
  private final long last;
  private final boolean omitsDeleted;

  Stretch(Stores stores, Sight sight, long first, long last, boolean omitsDeleted) {
    this.stores = stores;
    this.sight = sight;
    this.first = first;
    this.last = last;
    this.omitsDeleted = omitsDeleted;
  }

  public long count() {
    return Math.max(0, last - first + 1) - leftOut().size();
  }

  /** {@link Sight#walk}, once {@code skip} visible messages are passed over. */
  public List<Message> walk(boolean forward, int skip, int count) {
    long passed = skip;
    List<Long> gaps = skip == 0 ? List.of() : leftOut();
    for (int at = 0; at < gaps.size(); at++) {
      long distance = forward ? gaps.get(at) - first : last - gaps.get(gaps.size() - 1 - at);
      if (distance < passed) passed++;
    }
    Predicate<Message> wanted = message -> !(omitsDeleted && message.isDeleted());
    return forward
        ? sight.walk(first + passed, last, true, count, wanted)
        : sight.walk(first, last - passed, false, count, wanted);
  }

  /** In rising order. */
  private List<Long> leftOut() {
    var reader = sight.reader();
    var seqs = new TreeSet<Long>();
    if (reader.view().hiddenCount() > 0) {
      seqs.addAll(stores.views().hiddenBetween(reader.membership(), first, last));
    }
    if (omitsDeleted) {
      seqs.addAll(stores.messages().deletedBetween(reader.conversation(), first, last));
    }
    return List.copyOf(seqs);
  }
}
