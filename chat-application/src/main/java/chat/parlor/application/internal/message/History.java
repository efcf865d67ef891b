package chat.parlor.application.internal.message;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Receipts;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.message.Message;
import java.util.ArrayList;
import java.util.Collections;

/** Reads a page of history. With no gaps in {@code seq}, every page is a plain range. */
final class History {
  private History() {}

  static Page<Message> page(
      Stores stores, Conversation conversation, HistoryQuery query, PageRequest page) {
    long first = Math.min(query.afterSeq().orElse(0L), conversation.lastSeq()) + 1;
    long last = Math.min(conversation.lastSeq(), query.beforeSeq().orElse(Long.MAX_VALUE) - 1);
    if (query.before().isPresent()) {
      last = Math.min(last, stores.messages().lastSeqBefore(conversation, query.before().get()));
    }
    var cursor = Slice.numberCursor(page);
    boolean forward = query.afterSeq().isPresent();
    if (forward) {
      first = Math.max(first, Math.min(cursor.orElse(0L), conversation.lastSeq()) + 1);
      last = Math.min(last, first + page.limit());
    } else {
      last = Math.min(last, cursor.orElse(Long.MAX_VALUE) - 1);
      first = Math.max(first, last - page.limit());
    }
    var messages = new ArrayList<>(stores.messages().range(conversation, first, last));
    if (!forward) Collections.reverse(messages);
    return Slice.of(messages, page, Message::seq).as(some -> Receipts.stamp(stores, some));
  }
}
