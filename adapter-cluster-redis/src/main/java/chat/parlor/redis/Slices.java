package chat.parlor.redis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Redis runs one command at a time, so none is given more than it does in a few milliseconds. */
final class Slices {
  static final int SIZE = 500;

  private Slices() {}

  static <T> List<List<T>> of(Collection<T> items) {
    var all = List.copyOf(items);
    var slices = new ArrayList<List<T>>();
    for (int from = 0; from < all.size(); from += SIZE) {
      slices.add(all.subList(from, Math.min(all.size(), from + SIZE)));
    }
    return slices;
  }
}
