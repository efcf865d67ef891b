package chat.parlor.application.internal.conversation;

import chat.parlor.application.internal.Stores;
import chat.parlor.domain.message.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What a member sees of a range of messages. With no gaps in {@code seq}, counting and skipping
 * read no messages, and only the seqs of those that are left out.
 */
public final class Stretch {
  private static final int MAX_STRIDE = 10_000;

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
    return Math.max(0, last - first + 1) - leftOut(first, last).size();
  }

  /** {@link Sight#walk}, once {@code skip} visible messages are passed over. */
  public List<Message> walk(boolean forward, int skip, int count) {
    long passed = skip;
    List<Long> gaps = skip == 0 ? List.of() : List.copyOf(leftOut(first, last));
    for (int at = 0; at < gaps.size(); at++) {
      long distance = forward ? gaps.get(at) - first : last - gaps.get(gaps.size() - 1 - at);
      if (distance < passed) passed++;
    }
    long low = forward ? first + passed : first;
    long high = forward ? last : last - passed;
    if (!omitsDeleted) return sight.walk(low, high, forward, count);
    var bySeq = Comparator.comparingLong(Message::seq);
    return stores.messages().at(sight.conversation(), kept(low, high, forward, count)).stream()
        .sorted(forward ? bySeq : bySeq.reversed())
        .toList();
  }

  /** The first {@code count} seqs from one end that are not left out, found in growing strides. */
  private List<Long> kept(long low, long high, boolean forward, int count) {
    var kept = new ArrayList<Long>();
    for (long stride = Math.min(count, MAX_STRIDE);
        low <= high && kept.size() < count;
        stride = Math.min(2 * stride, MAX_STRIDE)) {
      long from = forward ? low : Math.max(low, high - stride + 1);
      long to = forward ? Math.min(high, low + stride - 1) : high;
      var gaps = leftOut(from, to);
      for (long step = 0; step <= to - from && kept.size() < count; step++) {
        long seq = forward ? from + step : to - step;
        if (!gaps.contains(seq)) kept.add(seq);
      }
      if (forward) {
        low = to + 1;
      } else {
        high = from - 1;
      }
    }
    return kept;
  }

  private SortedSet<Long> leftOut(long from, long to) {
    var reader = sight.reader();
    var seqs = new TreeSet<Long>();
    if (reader.view().hiddenCount() > 0) {
      seqs.addAll(stores.views().hiddenBetween(reader.membership(), from, to));
    }
    if (omitsDeleted) {
      seqs.addAll(stores.messages().deletedBetween(reader.conversation(), from, to));
    }
    return seqs;
  }
}
