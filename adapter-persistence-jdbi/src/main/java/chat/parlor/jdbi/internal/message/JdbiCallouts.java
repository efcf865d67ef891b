package chat.parlor.jdbi.internal.message;

import chat.parlor.application.storage.CalloutStore;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.UserId;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/** Whom messages mention or answer, in {@code parlor_callouts}. */
public final class JdbiCallouts implements CalloutStore {
  private static final String NEWEST =
      """
      SELECT seq, reason FROM parlor_callouts
      WHERE user_id = ? AND conversation_id = ? AND seq BETWEEN ? AND ?
      ORDER BY user_id, conversation_id, seq DESC LIMIT ?
      """;

  private final Handle handle;

  public JdbiCallouts(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void add(Message message, Map<UserId, Reason> callouts) {
    try (var batch =
        handle.prepareBatch(
            "INSERT INTO parlor_callouts (conversation_id, seq, user_id, reason) VALUES (?, ?, ?, ?)")) {
      callouts.forEach(
          (user, reason) ->
              batch.add(message.conversationId(), message.seq(), user, reason.name()));
      batch.execute();
    }
  }

  @Override
  public void remove(Message message) {
    handle.execute(
        "DELETE FROM parlor_callouts WHERE conversation_id = ? AND seq = ?",
        message.conversationId(),
        message.seq());
  }

  @Override
  public Map<Long, Reason> newest(Membership member, long firstSeq, long lastSeq, int limit) {
    return handle
        .select(NEWEST, member.userId(), member.conversationId(), firstSeq, lastSeq, limit)
        .map(
            (row, context) ->
                Map.entry(row.getLong("seq"), Reason.valueOf(row.getString("reason"))))
        .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
  }
}
