package chat.parlor.jdbi.internal.conversation;

import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.jdbi.internal.sql.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/**
 * Memberships in one of the two tables that hold them. H2 sorts by an index only if told all its
 * columns.
 */
record MembershipRows(Handle handle, String table) {
  private static final String COLUMNS =
      " number, conversation_id, user_id, role, joined_at, joined_seq, left_at, read_seq, delivered_seq, rev ";
  private static final String SET =
      """
       SET role = :role, joined_at = :joinedAt, joined_seq = :joinedSeq, left_at = :leftAt,
           read_seq = :readSeq, delivered_seq = :deliveredSeq, rev = :rev
       WHERE number = :number
      """;
  private static final String VALUES =
      """
      VALUES (:number, :conversationId, :userId, :role, :joinedAt, :joinedSeq, :leftAt, :readSeq,
              :deliveredSeq, :rev)
      """;

  void save(Membership membership) {
    // The conversation is locked, so nobody inserts between these two.
    if (handle.createUpdate("UPDATE " + table + SET).bindMethods(membership).execute() == 0) {
      handle
          .createUpdate("INSERT INTO " + table + " (" + COLUMNS + ") " + VALUES)
          .bindMethods(membership)
          .execute();
    }
  }

  List<Membership> changedSince(ConversationId conversation, long rev, int limit) {
    return list(
        "WHERE conversation_id = ? AND rev > ? ORDER BY conversation_id, rev LIMIT ?",
        conversation,
        rev,
        limit);
  }

  List<Membership> list(String where, Object... values) {
    return handle
        .select("SELECT" + COLUMNS + "FROM " + table + " " + where, values)
        .map(MembershipRows::read)
        .list();
  }

  private static Membership read(ResultSet row, StatementContext context) throws SQLException {
    return Membership.builder()
        .number(row.getLong("number"))
        .conversationId(Columns.conversation(row, "conversation_id"))
        .userId(Columns.user(row, "user_id"))
        .role(Role.valueOf(row.getString("role")))
        .joinedAt(Columns.time(row, "joined_at"))
        .joinedSeq(row.getLong("joined_seq"))
        .leftAt(Columns.timeOrNull(row, "left_at"))
        .readSeq(row.getLong("read_seq"))
        .deliveredSeq(row.getLong("delivered_seq"))
        .rev(row.getLong("rev"))
        .build();
  }
}
