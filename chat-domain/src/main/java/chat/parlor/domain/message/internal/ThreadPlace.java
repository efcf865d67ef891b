package chat.parlor.domain.message.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A message's place in a thread: by how many replies it is from the root, then by {@code seq}. */
public record ThreadPlace(long depth, long seq) implements Comparable<ThreadPlace> {
  private static final Comparator<ThreadPlace> BREADTH_FIRST =
      Comparator.comparingLong(ThreadPlace::depth).thenComparingLong(ThreadPlace::seq);

  /**
   * The root and all that descends from it, in order.
   *
   * @param parents for each reply's {@code seq}, that of the message that it answers
   */
  public static List<ThreadPlace> under(long root, Map<Long, Long> parents) {
    var depths = new HashMap<>(Map.of(root, 0L));
    // A reply comes after what it answers, so one pass in order finds every parent placed.
    new TreeMap<>(parents)
        .forEach(
            (reply, parent) -> {
              var depth = depths.get(parent);
              if (depth != null) depths.put(reply, depth + 1);
            });
    return depths.entrySet().stream()
        .map(one -> new ThreadPlace(one.getValue(), one.getKey()))
        .sorted()
        .toList();
  }

  @Override
  public int compareTo(ThreadPlace other) {
    return BREADTH_FIRST.compare(this, other);
  }
}
