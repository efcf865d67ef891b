package chat.parlor.application.internal.message;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Sight;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.message.Message;
import java.time.Instant;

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
    if (query.after().isPresent()) {
      first = Math.max(first, lastSeqUpTo(stores, conversation, query.after().get()) + 1);
    }
    var cursor = Slice.numberCursor(page);
    boolean forward = query.afterSeq().isPresent();
    if (forward) {
      first = Math.max(first, Math.min(cursor.orElse(0L), conversation.lastSeq()) + 1);
    } else {
      last = Math.min(last, cursor.orElse(Long.MAX_VALUE) - 1);
    }
    var stretch = sight.stretch(first, last, !query.includesDeleted());
    return Slice.ofWindow(
            stretch.walk(forward, page.offset(), Slice.windowSize(page)),
            page,
            Message::seq,
            stretch::count)
        .as(sight::stamp);
  }

  private static long lastSeqUpTo(Stores stores, Conversation conversation, Instant time) {
    // This also spares Instant.MAX the addition.
    if (conversation.lastMessageAt().filter(time::isBefore).isEmpty()) {
      return conversation.lastSeq();
    }
    return stores.messages().lastSeqBefore(conversation, time.plusNanos(1));
  }
}
