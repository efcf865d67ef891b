package chat.parlor.jdbi.internal.admin;

import chat.parlor.application.storage.AdminStore;
import chat.parlor.domain.admin.AuditAction;
import chat.parlor.domain.admin.AuditEntry;
import chat.parlor.domain.admin.Statistics;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.User;
import chat.parlor.jdbi.internal.sql.Columns;
import chat.parlor.jdbi.internal.sql.Dialect;
import chat.parlor.jdbi.internal.user.JdbiUsers;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** The audit trail, in {@code parlor_audit}, and counts over the other tables. */
public final class JdbiAdmin implements AdminStore {
  /**
   * A message's id begins with the time at which it was made, so its index serves for times too.
   */
  private static final String COUNT =
      """
      SELECT u.*, c.*,
        (SELECT COUNT(*) FROM parlor_messages WHERE id >= :todayId) AS messages_today,
        (SELECT COUNT(*) FROM parlor_messages WHERE id >= :hourId) AS messages_this_hour,
        (SELECT COUNT(*) FROM parlor_logins WHERE expires_at > :now) AS logins
      FROM (SELECT COUNT(*) AS users, COUNT(*) FILTER (WHERE created_at >= :today) AS users_today
            FROM parlor_users WHERE NOT is_deleted) u,
           (SELECT COUNT(*) FILTER (WHERE pair_key IS NULL) AS rooms,
                   COUNT(*) FILTER (WHERE is_public) AS public_rooms,
                   COUNT(*) FILTER (WHERE pair_key IS NULL AND last_message_at > :dayAgo) AS active_rooms,
                   COALESCE(SUM(last_seq), 0) AS messages
            FROM parlor_conversations WHERE NOT is_deleted) c
      """;

  private final Handle handle;
  private final JdbiUsers users;

  public JdbiAdmin(Handle handle, Dialect dialect) {
    this.handle = handle;
    users = new JdbiUsers(handle, dialect);
  }

  @Override
  public List<User> lockAdministrators() {
    return users.lockWhere("role = ? ORDER BY number", SiteRole.ADMIN);
  }

  @Override
  public void record(AuditEntry entry) {
    handle
        .createUpdate(
            """
        INSERT INTO parlor_audit (number, created_at, actor_id, action, user_id, room_id, detail)
        VALUES (:number, :createdAt, :actorId, :action, :userId, :roomId, :detail)
        """)
        .bindMethods(entry)
        .execute();
  }

  @Override
  public List<AuditEntry> audit(long beforeNumber, int limit) {
    return handle
        .select(
            """
        SELECT number, created_at, actor_id, action, user_id, room_id, detail FROM parlor_audit
        WHERE number < ? ORDER BY number DESC LIMIT ?
        """,
            beforeNumber,
            limit)
        .map(JdbiAdmin::entry)
        .list();
  }

  @Override
  public Statistics count(Instant now) {
    var today = now.truncatedTo(ChronoUnit.DAYS);
    return handle
        .createQuery(COUNT)
        .bind("now", now)
        .bind("today", today)
        .bind("dayAgo", now.minus(Duration.ofDays(1)))
        .bind("todayId", firstIdAt(today))
        .bind("hourId", firstIdAt(now.truncatedTo(ChronoUnit.HOURS)))
        .map(JdbiAdmin::statistics)
        .one();
  }

  private static MessageId firstIdAt(Instant time) {
    return new MessageId(new UUID(time.toEpochMilli() << 16, 0));
  }

  private static Statistics statistics(ResultSet row, StatementContext context)
      throws SQLException {
    return Statistics.builder()
        .users(row.getLong("users"))
        .usersCreatedToday(row.getLong("users_today"))
        .rooms(row.getLong("rooms"))
        .publicRooms(row.getLong("public_rooms"))
        .activeRooms(row.getLong("active_rooms"))
        .messages(row.getLong("messages"))
        .messagesToday(row.getLong("messages_today"))
        .messagesThisHour(row.getLong("messages_this_hour"))
        .logins(row.getLong("logins"))
        .build();
  }

  private static AuditEntry entry(ResultSet row, StatementContext context) throws SQLException {
    var room = row.getObject("room_id", UUID.class);
    return AuditEntry.builder()
        .number(row.getLong("number"))
        .createdAt(Columns.time(row, "created_at"))
        .actorId(Columns.userOrNull(row, "actor_id"))
        .action(AuditAction.valueOf(row.getString("action")))
        .userId(Columns.userOrNull(row, "user_id"))
        .roomId(room == null ? null : new ConversationId(room))
        .detail(row.getString("detail"))
        .build();
  }
}
