package chat.parlor.jdbi.internal.conversation;

import chat.parlor.application.storage.MembershipStore;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/**
 * Memberships, in {@code parlor_memberships}. H2 sorts by an index only if told all its columns.
 */
public final class JdbiMemberships implements MembershipStore {
  private static final String SELECT =
      """
      SELECT number, conversation_id, user_id, role, joined_at, joined_seq, left_at, read_seq,
             delivered_seq, rev
      FROM parlor_memberships
      """;

  private static final String UPDATE =
      """
      UPDATE parlor_memberships
      SET role = :role, joined_at = :joinedAt, joined_seq = :joinedSeq, left_at = :leftAt,
          read_seq = :readSeq, delivered_seq = :deliveredSeq, rev = :rev
      WHERE number = :number
      """;

  private static final String INSERT =
      """
      INSERT INTO parlor_memberships (number, conversation_id, user_id, role, joined_at, joined_seq,
                                      left_at, read_seq, delivered_seq, rev)
      VALUES (:number, :conversationId, :userId, :role, :joinedAt, :joinedSeq,
              :leftAt, :readSeq, :deliveredSeq, :rev)
      """;

  private final Handle handle;

  public JdbiMemberships(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void save(Membership membership) {
    // The conversation is locked, so nobody inserts between these two.
    if (handle.createUpdate(UPDATE).bindMethods(membership).execute() == 0) {
      handle.createUpdate(INSERT).bindMethods(membership).execute();
    }
  }

  @Override
  public Optional<Membership> find(ConversationId conversation, UserId user) {
    return list("WHERE user_id = ? AND conversation_id = ?", user, conversation).stream()
        .findFirst();
  }

  @Override
  public List<Membership> ofUser(UserId user) {
    return list("WHERE user_id = ? AND left_at IS NULL", user);
  }

  @Override
  public List<Membership> ofConversations(Collection<ConversationId> conversations) {
    return Arguments.inChunks(
        conversations,
        some ->
            handle
                .createQuery(SELECT + "WHERE conversation_id = ANY(:ids)")
                .bind("ids", Arguments.uuids(some, ConversationId::value))
                .map(JdbiMemberships::read)
                .list());
  }

  @Override
  public List<Membership> active(ConversationId conversation, long afterNumber, int limit) {
    return list(
        "WHERE conversation_id = ? AND number > ? AND left_at IS NULL ORDER BY conversation_id, number LIMIT ?",
        conversation,
        afterNumber,
        limit);
  }

  @Override
  public List<Membership> changedSince(ConversationId conversation, long rev, int limit) {
    return list(
        "WHERE conversation_id = ? AND rev > ? ORDER BY conversation_id, rev LIMIT ?",
        conversation,
        rev,
        limit);
  }

  private List<Membership> list(String where, Object... values) {
    return handle.select(SELECT + where, values).map(JdbiMemberships::read).list();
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
