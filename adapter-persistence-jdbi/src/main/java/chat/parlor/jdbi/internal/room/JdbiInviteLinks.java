package chat.parlor.jdbi.internal.room;

import chat.parlor.application.storage.InviteLinkStore;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.InviteLink;
import chat.parlor.domain.room.InviteLinkId;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/**
 * Invite links, in {@code parlor_invite_links}. Tokens are kept as they are, since the staff list
 * them.
 */
public final class JdbiInviteLinks implements InviteLinkStore {
  private static final String SELECT =
      """
      SELECT number, id, conversation_id, token, created_by, created_at, expires_at, max_uses, uses
      FROM parlor_invite_links
      """;

  private final Handle handle;

  public JdbiInviteLinks(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void insert(InviteLink link) {
    handle
        .createUpdate(
            """
        INSERT INTO parlor_invite_links
          (number, id, conversation_id, token, created_by, created_at, expires_at, max_uses, uses)
        VALUES (:number, :id, :roomId, :token, :createdBy, :createdAt, :expiresAt, :maxUses, :uses)
        """)
        .bindMethods(link)
        .execute();
  }

  @Override
  public void countUse(InviteLinkId id) {
    handle.execute("UPDATE parlor_invite_links SET uses = uses + 1 WHERE id = ?", id);
  }

  @Override
  public Optional<InviteLink> findByToken(String token) {
    return handle.select(SELECT + "WHERE token = ?", token).map(JdbiInviteLinks::read).findOne();
  }

  @Override
  public List<InviteLink> of(ConversationId room, long beforeNumber, int limit) {
    return handle
        .select(
            SELECT
                + "WHERE conversation_id = ? AND number < ? ORDER BY conversation_id, number DESC LIMIT ?",
            room,
            beforeNumber,
            limit)
        .map(JdbiInviteLinks::read)
        .list();
  }

  @Override
  public void delete(ConversationId room, InviteLinkId id) {
    handle.execute(
        "DELETE FROM parlor_invite_links WHERE id = ? AND conversation_id = ?", id, room);
  }

  @Override
  public void deleteAllBy(ConversationId room, UserId creator) {
    handle.execute(
        "DELETE FROM parlor_invite_links WHERE conversation_id = ? AND created_by = ?",
        room,
        creator);
  }

  private static InviteLink read(ResultSet row, StatementContext context) throws SQLException {
    return InviteLink.builder()
        .number(row.getLong("number"))
        .id(new InviteLinkId(Columns.uuid(row, "id")))
        .roomId(Columns.conversation(row, "conversation_id"))
        .token(row.getString("token"))
        .createdBy(Columns.user(row, "created_by"))
        .createdAt(Columns.time(row, "created_at"))
        .expiresAt(Columns.timeOrNull(row, "expires_at"))
        .maxUses(row.getObject("max_uses", Integer.class))
        .uses(row.getInt("uses"))
        .build();
  }
}
