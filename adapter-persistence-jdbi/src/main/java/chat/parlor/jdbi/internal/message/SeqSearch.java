package chat.parlor.jdbi.internal.message;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.jdbi.internal.sql.Columns;
import java.time.Instant;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;

/**
 * Finds a place in a conversation by binary search, on what rises with {@code seq} and so needs no
 * index. Each search gives the highest {@code seq} that fits, or 0.
 */
record SeqSearch(Handle handle, Conversation conversation) {
  private static final String PROBE =
      """
      SELECT number, created_at, created_rev, membership_number, seq - sent_count AS sent_by_others
      FROM parlor_messages WHERE conversation_number = ? AND seq = ?
      """;

  long lastBefore(Instant time) {
    if (conversation.lastMessageAt().map(time::isAfter).orElse(true)) return conversation.lastSeq();
    return lastWhere(
        0,
        conversation.lastSeq(),
        (row, context) -> Columns.time(row, "created_at").isBefore(time));
  }

  long lastBelow(long number) {
    return lastWhere(0, conversation.lastSeq(), (row, context) -> row.getLong("number") < number);
  }

  long lastOfOthers(Membership member, long seq) {
    // Along an unbroken run of one sender's messages, the count of everyone else's stands still.
    RowMapper<Long> run =
        (row, context) ->
            row.getLong("membership_number") == member.number()
                ? row.getLong("sent_by_others")
                : -1;
    long last = probe(seq, run);
    if (last < 0) return seq;
    return lastWhere(last, seq, (row, context) -> run.map(row, context) != last);
  }

  long lastSentByRev(long rev) {
    // Each message takes a rev, which bounds how many were sent up to this one and how many since.
    long least = Math.max(0, conversation.lastSeq() - (conversation.rev() - rev));
    return lastWhere(
        least,
        Math.min(rev, conversation.lastSeq()),
        (row, context) -> row.getLong("created_rev") <= rev);
  }

  /**
   * The highest seq from {@code low} to {@code high} that passes a test which all before it pass.
   */
  private long lastWhere(long low, long high, RowMapper<Boolean> test) {
    while (low < high) {
      long middle = high - (high - low) / 2;
      if (probe(middle, test)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private <T> T probe(long seq, RowMapper<T> read) {
    return handle.select(PROBE, conversation.number(), seq).map(read).one();
  }
}
