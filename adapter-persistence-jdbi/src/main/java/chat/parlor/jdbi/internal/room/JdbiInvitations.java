package chat.parlor.jdbi.internal.room;

import chat.parlor.application.storage.InvitationStore;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** Personal invitations, in {@code parlor_invitations}. */
public final class JdbiInvitations implements InvitationStore {
  private static final String SELECT =
      """
      SELECT i.number, i.id, i.conversation_id, i.inviter_id, i.invitee_id, i.message, i.status,
             i.created_at, i.expires_at
      FROM parlor_invitations i
      """;
  private static final String OPEN = "WHERE i.status = 'PENDING' AND i.expires_at > ? ";

  private final Handle handle;

  public JdbiInvitations(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void insert(Invitation invitation) {
    handle
        .createUpdate(
            """
        INSERT INTO parlor_invitations
          (number, id, conversation_id, inviter_id, invitee_id, message, status, created_at, expires_at)
        VALUES
          (:number, :id, :roomId, :inviterId, :inviteeId, :message, :status, :createdAt, :expiresAt)
        """)
        .bindMethods(invitation)
        .execute();
  }

  @Override
  public void saveStatus(Collection<InvitationId> ids, InvitationStatus status) {
    Arguments.inChunks(
        ids,
        some ->
            List.of(
                handle.execute(
                    "UPDATE parlor_invitations SET status = ? WHERE id = ANY(?)",
                    status,
                    Arguments.uuids(some, InvitationId::value))));
  }

  @Override
  public Optional<Invitation> find(InvitationId id) {
    return list("WHERE i.id = ?", id).stream().findFirst();
  }

  @Override
  public Optional<Invitation> findOpen(ConversationId room, UserId invitee, Instant now) {
    return list(OPEN + "AND i.invitee_id = ? AND i.conversation_id = ?", now, invitee, room)
        .stream()
        .findFirst();
  }

  @Override
  public List<Invitation> openFor(UserId invitee, Instant now) {
    return list(
        OPEN
            + """
        AND i.invitee_id = ?
        AND NOT EXISTS (SELECT 1 FROM parlor_purges p WHERE p.conversation_id = i.conversation_id)
        """,
        now,
        invitee);
  }

  @Override
  public List<Invitation> openTo(ConversationId room, Instant now, long beforeNumber, int limit) {
    return list(
        OPEN
            + "AND i.conversation_id = ? AND i.number < ? ORDER BY i.conversation_id, i.number DESC LIMIT ?",
        now,
        room,
        beforeNumber,
        limit);
  }

  @Override
  public List<Invitation> openFrom(ConversationId room, UserId inviter, Instant now) {
    return list(OPEN + "AND i.conversation_id = ? AND i.inviter_id = ?", now, room, inviter);
  }

  private List<Invitation> list(String where, Object... values) {
    return handle.select(SELECT + where, values).map(JdbiInvitations::read).list();
  }

  private static Invitation read(ResultSet row, StatementContext context) throws SQLException {
    return Invitation.builder()
        .number(row.getLong("number"))
        .id(new InvitationId(Columns.uuid(row, "id")))
        .roomId(Columns.conversation(row, "conversation_id"))
        .inviterId(Columns.user(row, "inviter_id"))
        .inviteeId(Columns.user(row, "invitee_id"))
        .message(row.getString("message"))
        .status(InvitationStatus.valueOf(row.getString("status")))
        .createdAt(Columns.time(row, "created_at"))
        .expiresAt(Columns.time(row, "expires_at"))
        .build();
  }
}
