package chat.parlor.application.internal.message;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Sight;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.domain.message.Message;

/** Reads a page of history. */
final class History {
  private History() {}

  static Page<Message> page(Stores stores, Sight sight, HistoryQuery query, PageRequest page) {
    var conversation = sight.conversation();
    long first = Math.min(query.afterSeq().orElse(0L), conversation.lastSeq()) + 1;
    long last = Math.min(conversation.lastSeq(), query.beforeSeq().orElse(Long.MAX_VALUE) - 1);
    if (query.before().isPresent()) {
      last = Math.min(last, stores.messages().lastSeqBefore(conversation, query.before().get()));
    }
    var cursor = Slice.numberCursor(page);
    boolean forward = query.afterSeq().isPresent();
    if (forward) {
      first = Math.max(first, Math.min(cursor.orElse(0L), conversation.lastSeq()) + 1);
    } else {
      last = Math.min(last, cursor.orElse(Long.MAX_VALUE) - 1);
    }
    var stretch = sight.stretch(first, last);
    return Slice.ofWindow(
            stretch.walk(forward, page.offset(), Slice.windowSize(page)),
            page,
            Message::seq,
            stretch::count)
        .as(sight::stamp);
  }
}
