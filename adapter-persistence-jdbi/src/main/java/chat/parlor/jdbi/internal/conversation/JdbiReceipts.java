package chat.parlor.jdbi.internal.conversation;

import chat.parlor.application.storage.ReceiptStore;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** The advances of markers, in {@code parlor_receipts}. */
public final class JdbiReceipts implements ReceiptStore {
  private static final String FIRST_REACHED =
      """
      SELECT t.id,
             (SELECT r.reached_at FROM parlor_receipts r
              WHERE r.conversation_id = t.conversation_id AND r.user_id = t.user_id
                AND r.marker = :marker AND r.seq >= t.seq
              ORDER BY r.conversation_id, r.user_id, r.marker, r.seq LIMIT 1) AS reached_at
      FROM UNNEST(CAST(:ids AS UUID ARRAY), CAST(:conversations AS UUID ARRAY),
                  CAST(:users AS UUID ARRAY), CAST(:seqs AS BIGINT ARRAY))
           AS t (id, conversation_id, user_id, seq)
      """;

  private final Handle handle;

  public JdbiReceipts(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void advance(
      ConversationId conversation, UserId user, Marker marker, long seq, Instant at) {
    handle.execute(
        "INSERT INTO parlor_receipts (conversation_id, user_id, marker, seq, reached_at) VALUES (?, ?, ?, ?, ?)",
        conversation,
        user,
        marker.name(),
        seq,
        at);
  }

  @Override
  public Map<MessageId, Instant> reachedAt(Marker marker, List<Message> messages) {
    return Arguments.mapInChunks(
        messages,
        some ->
            handle
                .createQuery(FIRST_REACHED)
                .bind("marker", marker.name())
                .bind("ids", Arguments.uuids(some, message -> message.id().value()))
                .bind(
                    "conversations",
                    Arguments.uuids(some, message -> message.conversationId().value()))
                .bind(
                    "users",
                    Arguments.uuids(some, message -> message.receiverId().orElseThrow().value()))
                .bind("seqs", Arguments.longs(some, Message::seq))
                .map(JdbiReceipts::read)
                .list()
                .stream()
                .flatMap(Optional::stream)
                .toList());
  }

  private static Optional<Map.Entry<MessageId, Instant>> read(
      ResultSet row, StatementContext context) throws SQLException {
    var id = new MessageId(Columns.uuid(row, "id"));
    return Optional.ofNullable(Columns.timeOrNull(row, "reached_at")).map(at -> Map.entry(id, at));
  }
}
