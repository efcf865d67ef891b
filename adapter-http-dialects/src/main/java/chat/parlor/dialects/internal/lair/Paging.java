package chat.parlor.dialects.internal.lair;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.routing.internal.Query;
import chat.parlor.wire.internal.Form;

/** Lair pages each list by {@code limit} and {@code offset}, and tells its total. */
final class Paging {
  private static final int DEFAULT_LIMIT = 50;

  private Paging() {}

  static PageRequest of(Query query) {
    Form.checkAll(() -> limit(query), () -> offset(query));
    return limit(query).withOffset(offset(query)).withTotal();
  }

  static boolean hasMore(Page<?> page) {
    return page.next().isPresent();
  }

  static long total(Page<?> page) {
    return page.total().orElseThrow();
  }

  private static PageRequest limit(Query query) {
    return PageRequest.first(query.limit().orElse(DEFAULT_LIMIT));
  }

  private static int offset(Query query) {
    return query.integer("offset", 0, Integer.MAX_VALUE).orElse(0);
  }
}
