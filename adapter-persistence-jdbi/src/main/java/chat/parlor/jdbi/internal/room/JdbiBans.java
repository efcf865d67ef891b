package chat.parlor.jdbi.internal.room;

import chat.parlor.application.storage.BanStore;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.Ban;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** Bans, in {@code parlor_bans}. */
public final class JdbiBans implements BanStore {
  private final Handle handle;

  public JdbiBans(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void insert(Ban ban) {
    handle
        .createUpdate(
            """
        INSERT INTO parlor_bans (number, conversation_id, user_id, banned_by, created_at)
        VALUES (:number, :roomId, :userId, :bannedBy, :createdAt)
        """)
        .bindMethods(ban)
        .execute();
  }

  @Override
  public boolean isBanned(ConversationId room, UserId user) {
    return handle
        .select("SELECT 1 FROM parlor_bans WHERE user_id = ? AND conversation_id = ?", user, room)
        .mapTo(Integer.class)
        .findOne()
        .isPresent();
  }

  @Override
  public List<Ban> of(ConversationId room, long afterNumber, int limit) {
    return handle
        .select(
            """
        SELECT number, conversation_id, user_id, banned_by, created_at FROM parlor_bans
        WHERE conversation_id = ? AND number > ? ORDER BY conversation_id, number LIMIT ?
        """,
            room,
            afterNumber,
            limit)
        .map(JdbiBans::read)
        .list();
  }

  @Override
  public void delete(ConversationId room, UserId user) {
    handle.execute("DELETE FROM parlor_bans WHERE user_id = ? AND conversation_id = ?", user, room);
  }

  private static Ban read(ResultSet row, StatementContext context) throws SQLException {
    return Ban.builder()
        .number(row.getLong("number"))
        .roomId(Columns.conversation(row, "conversation_id"))
        .userId(Columns.user(row, "user_id"))
        .bannedBy(Columns.user(row, "banned_by"))
        .createdAt(Columns.time(row, "created_at"))
        .build();
  }
}
