package chat.parlor.application.internal.message;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Sight;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.internal.ThreadPlace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Collectors;

/** Reads a page of a thread. A hidden message is left out, and its replies are not. */
final class Replies {
  private static final int STRIDE = 101;

  private Replies() {}

  static Page<Message> page(Stores stores, Sight.Of root, PageRequest page) {
    var after =
        page.cursor()
            .map(cursor -> Slice.numbers(cursor, 2))
            .map(parts -> new ThreadPlace(parts[0], parts[1]));
    var places =
        ThreadPlace.under(root.message().seq(), stores.replies().parentsAfter(root.message()))
            .stream()
            .filter(place -> after.isEmpty() || place.compareTo(after.get()) > 0)
            .toList();
    var sight = root.sight();
    var found = new ArrayList<Placed>();
    for (int start = 0;
        start < places.size() && found.size() < Slice.fetchSize(page);
        start += STRIDE) {
      var some =
          places.subList(start, Math.min(places.size(), start + STRIDE)).stream()
              .collect(Collectors.toMap(ThreadPlace::seq, place -> place));
      sight.visible(stores.messages().at(sight.conversation(), some.keySet())).stream()
          .map(message -> new Placed(Objects.requireNonNull(some.get(message.seq())), message))
          .sorted(Comparator.comparing(Placed::place))
          .forEach(found::add);
    }
    return Slice.of(found, page, one -> one.place().depth() + "." + one.place().seq())
        .as(some -> sight.stamp(some.stream().map(Placed::message).toList()));
  }

  private record Placed(ThreadPlace place, Message message) {}
}
