package chat.parlor.dialects.internal.messenger;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.domain.Refusal;
import chat.parlor.routing.internal.Request;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Messenger's lists have no cursor, and may be longer than the core's pages. */
final class Paging {
  private static final int MAX_LIMIT = 200;
  private static final int CORE_PAGE = 100;

  private Paging() {}

  static int limit(Request request, int usual) {
    return limit(request, "limit", usual);
  }

  static int limit(Request request, String name, int usual) {
    return request.query().integer(name, 1, MAX_LIMIT).orElse(usual);
  }

  static Optional<Long> beforeId(Request request) {
    var id = request.query().integer("before_id");
    if (id.orElse(0L) < 0) throw Refusal.invalid("before_id", "must not be negative");
    return id;
  }

  static <T> List<T> first(int limit, Function<PageRequest, Page<T>> list) {
    return stream(limit, list).limit(limit).toList();
  }

  /** A whole list. The first page has the size that is expected, and no page is read unasked. */
  static <T> Stream<T> stream(int expected, Function<PageRequest, Page<T>> list) {
    return Stream.iterate(
            Optional.of(list.apply(PageRequest.first(Math.min(expected, CORE_PAGE)))),
            Optional::isPresent,
            page -> page.flatMap(Page::next).map(PageRequest.first(CORE_PAGE)::after).map(list))
        .flatMap(page -> page.orElseThrow().items().stream());
  }
}
