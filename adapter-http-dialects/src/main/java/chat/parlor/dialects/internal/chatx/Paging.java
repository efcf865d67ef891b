package chat.parlor.dialects.internal.chatx;

import chat.parlor.application.PageRequest;
import chat.parlor.routing.internal.Request;
import chat.parlor.wire.internal.Form;

/** A numbered page of a list. The first is 0. */
record Paging(int page, int limit) {
  static Paging of(Request request, int defaultLimit) {
    var query = request.query();
    Form.checkAll(
        () -> query.integer("page", 0, Integer.MAX_VALUE), () -> query.integer("limit", 1, 100));
    return new Paging(
        query.integer("page").orElse(0L).intValue(), query.limit().orElse(defaultLimit));
  }

  PageRequest request() {
    int offset = (int) Math.min(Integer.MAX_VALUE, (long) page * limit);
    return PageRequest.first(limit).withOffset(offset).withTotal();
  }
}
