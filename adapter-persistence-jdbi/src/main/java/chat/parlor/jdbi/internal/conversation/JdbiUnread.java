package chat.parlor.jdbi.internal.conversation;

import chat.parlor.application.storage.UnreadStore;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/**
 * Tallies backlogs from running counts, and from the small tables of what is out of the ordinary.
 */
public final class JdbiUnread implements UnreadStore {
  private static final String TALLY =
      """
      SELECT t.conversation_id,
        COALESCE((SELECT m.sent_count FROM parlor_messages m
                  WHERE m.membership_number = t.membership
                  ORDER BY m.membership_number, m.seq DESC LIMIT 1), 0)
        - COALESCE((SELECT m.sent_count FROM parlor_messages m
                    WHERE m.membership_number = t.membership AND m.seq <= t.boundary
                    ORDER BY m.membership_number, m.seq DESC LIMIT 1), 0) AS own,
        (SELECT COUNT(*) FROM parlor_revisions r
         WHERE r.conversation_number = t.conversation AND r.is_deleted = TRUE
           AND r.seq > t.boundary AND r.membership_number <> t.membership) AS deleted,
        (SELECT COUNT(*) FROM parlor_hidden h LEFT JOIN parlor_messages m ON m.id = h.message_id
         WHERE h.user_id = :user AND h.conversation_id = t.conversation_id AND h.seq > t.boundary
           AND m.deleted_at IS NULL AND COALESCE(m.membership_number, 0) <> t.membership) AS hidden,
        (SELECT COUNT(*) FROM parlor_callouts c
         WHERE c.user_id = :user AND c.conversation_id = t.conversation_id AND c.seq > t.boundary
           AND c.reason = 'MENTION'
           AND NOT EXISTS (SELECT 1 FROM parlor_hidden h WHERE h.user_id = c.user_id
                           AND h.conversation_id = c.conversation_id AND h.seq = c.seq)) AS mentions
      FROM UNNEST(CAST(:ids AS UUID ARRAY), CAST(:conversations AS BIGINT ARRAY),
                  CAST(:memberships AS BIGINT ARRAY), CAST(:boundaries AS BIGINT ARRAY))
        AS t (conversation_id, conversation, membership, boundary)
      """;

  private final Handle handle;

  public JdbiUnread(Handle handle) {
    this.handle = handle;
  }

  @Override
  public Map<ConversationId, Tally> tally(List<Backlog> backlogs) {
    return Arguments.mapInChunks(
        backlogs,
        some ->
            handle
                .createQuery(TALLY)
                .bind("user", some.get(0).member().userId())
                .bind("ids", Arguments.uuids(some, one -> one.conversation().id().value()))
                .bind("conversations", Arguments.longs(some, one -> one.conversation().number()))
                .bind("memberships", Arguments.longs(some, one -> one.member().number()))
                .bind("boundaries", Arguments.longs(some, Backlog::boundary))
                .map(JdbiUnread::read)
                .list());
  }

  private static Map.Entry<ConversationId, Tally> read(ResultSet row, StatementContext context)
      throws SQLException {
    return Map.entry(
        Columns.conversation(row, "conversation_id"),
        new Tally(
            row.getLong("own"),
            row.getLong("deleted") + row.getLong("hidden"),
            row.getLong("mentions")));
  }
}
