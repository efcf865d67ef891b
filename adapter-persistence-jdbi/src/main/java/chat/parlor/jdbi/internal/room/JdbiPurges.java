package chat.parlor.jdbi.internal.room;

import chat.parlor.application.storage.PurgeStore;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.jdbi.internal.sql.Columns;
import chat.parlor.jdbi.internal.sql.Dialect;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** Erases deleted rooms. Those that are not yet wholly gone are listed in {@code parlor_purges}. */
public final class JdbiPurges implements PurgeStore {
  /** The tables that name a room by its number. They hold its text, and so go first. */
  private static final List<String> BY_NUMBER = List.of("parlor_messages", "parlor_revisions");

  private static final List<String> BY_ID =
      List.of(
          "parlor_invitations",
          "parlor_invite_links",
          "parlor_memberships",
          "parlor_staff",
          "parlor_bans",
          "parlor_views",
          "parlor_hidden",
          "parlor_callouts",
          "parlor_replies",
          "parlor_reactions");

  private final Handle handle;
  private final Dialect dialect;

  public JdbiPurges(Handle handle, Dialect dialect) {
    this.handle = handle;
    this.dialect = dialect;
  }

  @Override
  public void markDeleted(ConversationId room) {
    handle.execute(
        """
        UPDATE parlor_conversations
        SET is_deleted = TRUE, is_public = FALSE, name = NULL, description = NULL, handle = NULL,
            handle_key = NULL, avatar_url = NULL, search_key = ''
        WHERE id = ?
        """,
        room);
    handle.execute("INSERT INTO parlor_purges (conversation_id) VALUES (?)", room);
  }

  @Override
  public Optional<ConversationId> next() {
    // Skipping what another node is at leaves each room to one of them, and makes neither wait.
    String lock = dialect == Dialect.POSTGRESQL ? " FOR UPDATE SKIP LOCKED" : "";
    return handle
        .select("SELECT conversation_id FROM parlor_purges ORDER BY conversation_id LIMIT 1" + lock)
        .map((row, context) -> Columns.conversation(row, "conversation_id"))
        .findOne();
  }

  @Override
  public boolean purge(ConversationId room, int rows) {
    long number =
        handle
            .select("SELECT number FROM parlor_conversations WHERE id = ?", room)
            .mapTo(Long.class)
            .one();
    int left = erase(BY_NUMBER, "conversation_number", number, rows);
    if (erase(BY_ID, "conversation_id", room, left) == 0) return false;
    handle.execute("DELETE FROM parlor_purges WHERE conversation_id = ?", room);
    handle.execute("DELETE FROM parlor_conversations WHERE number = ?", number);
    return true;
  }

  /** Erases up to {@code rows} from these tables, and returns how many of them were not needed. */
  private int erase(List<String> tables, String column, Object room, int rows) {
    String sql =
        dialect == Dialect.H2
            ? "DELETE FROM %s WHERE %s = ? FETCH FIRST ? ROWS ONLY"
            : "DELETE FROM %1$s WHERE ctid = ANY(ARRAY(SELECT ctid FROM %1$s WHERE %2$s = ? LIMIT ?))";
    int left = rows;
    for (String table : tables) {
      if (left > 0) left -= handle.execute(String.format(sql, table, column), room, left);
    }
    return left;
  }
}
