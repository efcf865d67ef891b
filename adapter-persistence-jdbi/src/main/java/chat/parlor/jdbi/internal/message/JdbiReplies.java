package chat.parlor.jdbi.internal.message;

import chat.parlor.application.storage.ReplyStore;
import chat.parlor.domain.message.Message;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/**
 * Threads, in {@code parlor_replies}. Each reply knows its thread's root, so one query reads any
 * depth.
 */
public final class JdbiReplies implements ReplyStore {
  private final Handle handle;

  public JdbiReplies(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void add(Message reply, Message parent) {
    handle.execute(
        "INSERT INTO parlor_replies (conversation_id, seq, parent_seq, root_seq) VALUES (?, ?, ?, ?)",
        reply.conversationId(),
        reply.seq(),
        parent.seq(),
        rootOf(parent));
  }

  @Override
  public Map<Long, Long> parentsAfter(Message message) {
    return handle
        .select(
            "SELECT seq, parent_seq FROM parlor_replies WHERE conversation_id = ? AND root_seq = ? AND seq > ?",
            message.conversationId(),
            rootOf(message),
            message.seq())
        .map((row, context) -> Map.entry(row.getLong("seq"), row.getLong("parent_seq")))
        .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
  }

  private long rootOf(Message message) {
    if (message.replyToId().isEmpty()) return message.seq();
    return handle
        .select(
            "SELECT root_seq FROM parlor_replies WHERE conversation_id = ? AND seq = ?",
            message.conversationId(),
            message.seq())
        .mapTo(Long.class)
        .one();
  }
}
