package chat.parlor.jdbi.internal.conversation;

import chat.parlor.application.storage.ViewStore;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.OwnView;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/** Members' own views, in {@code parlor_views} and {@code parlor_hidden}. */
public final class JdbiViews implements ViewStore {
  private static final String SELECT =
      """
      SELECT conversation_id, is_muted, is_archived, is_pinned, cleared_seq, removed_at_seq,
             hidden_count, rev
      FROM parlor_views
      """;
  private static final String UPDATE =
      """
      UPDATE parlor_views
      SET is_muted = :isMuted, is_archived = :isArchived, is_pinned = :isPinned,
          cleared_seq = :clearedSeq, removed_at_seq = :removedAtSeq, hidden_count = :hiddenCount,
          rev = :rev
      WHERE user_id = :user AND conversation_id = :conversation
      """;
  private static final String INSERT =
      """
      INSERT INTO parlor_views (user_id, conversation_id, is_muted, is_archived, is_pinned,
                                cleared_seq, removed_at_seq, hidden_count, rev)
      VALUES (:user, :conversation, :isMuted, :isArchived, :isPinned, :clearedSeq, :removedAtSeq,
              :hiddenCount, :rev)
      """;
  private static final String HIDDEN_AMONG =
      """
      SELECT t.seq FROM UNNEST(CAST(? AS BIGINT ARRAY)) AS t (seq)
      WHERE EXISTS (SELECT 1 FROM parlor_hidden h
                    WHERE h.user_id = ? AND h.conversation_id = ? AND h.seq = t.seq)
      """;
  private static final String HIDDEN_BETWEEN =
      """
      SELECT seq FROM parlor_hidden WHERE user_id = ? AND conversation_id = ? AND seq BETWEEN ? AND ?
      ORDER BY user_id, conversation_id, seq
      """;
  private static final String HIDDEN_SINCE =
      """
      SELECT message_id, rev FROM parlor_hidden WHERE user_id = ? AND conversation_id = ? AND rev > ?
      ORDER BY user_id, conversation_id, rev LIMIT ?
      """;
  private static final String BLIND =
      """
      SELECT user_id FROM parlor_hidden WHERE conversation_id = :conversationId AND seq = :seq
      UNION ALL
      SELECT user_id FROM parlor_views WHERE conversation_id = :conversationId AND cleared_seq >= :seq
      """;

  private final Handle handle;

  public JdbiViews(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void save(Membership member, OwnView view) {
    // The conversation is locked, so nobody inserts between these two.
    if (write(UPDATE, member, view) == 0) write(INSERT, member, view);
  }

  @Override
  public Optional<OwnView> find(Membership member) {
    return handle
        .select(
            SELECT + "WHERE user_id = ? AND conversation_id = ?",
            member.userId(),
            member.conversationId())
        .map((row, context) -> read(row))
        .findOne();
  }

  @Override
  public Map<ConversationId, OwnView> ofUser(UserId user) {
    return handle
        .select(SELECT + "WHERE user_id = ?", user)
        .map((row, context) -> Map.entry(Columns.conversation(row, "conversation_id"), read(row)))
        .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
  }

  @Override
  public void hide(UserId user, Message message, long rev) {
    handle.execute(
        "INSERT INTO parlor_hidden (user_id, conversation_id, seq, message_id, rev) VALUES (?, ?, ?, ?, ?)",
        user,
        message.conversationId(),
        message.seq(),
        message.id(),
        rev);
  }

  @Override
  public Set<Long> hiddenAmong(Membership member, Collection<Long> seqs) {
    return Set.copyOf(
        Arguments.inChunks(
            seqs,
            some ->
                handle
                    .select(
                        HIDDEN_AMONG,
                        Arguments.longs(some, seq -> seq),
                        member.userId(),
                        member.conversationId())
                    .mapTo(Long.class)
                    .list()));
  }

  @Override
  public List<Long> hiddenBetween(Membership member, long firstSeq, long lastSeq) {
    return handle
        .select(HIDDEN_BETWEEN, member.userId(), member.conversationId(), firstSeq, lastSeq)
        .mapTo(Long.class)
        .list();
  }

  @Override
  public List<Hidden> hiddenSince(Membership member, long rev, int limit) {
    return handle
        .select(HIDDEN_SINCE, member.userId(), member.conversationId(), rev, limit)
        .map(
            (row, context) ->
                new Hidden(new MessageId(Columns.uuid(row, "message_id")), row.getLong("rev")))
        .list();
  }

  @Override
  public Set<UserId> blindTo(Message message) {
    return handle
        .createQuery(BLIND)
        .bindMethods(message)
        .map((row, context) -> Columns.user(row, "user_id"))
        .set();
  }

  private int write(String sql, Membership member, OwnView view) {
    return handle
        .createUpdate(sql)
        .bindMethods(view)
        .bind("user", member.userId())
        .bind("conversation", member.conversationId())
        .execute();
  }

  private static OwnView read(ResultSet row) throws SQLException {
    return OwnView.builder()
        .isMuted(row.getBoolean("is_muted"))
        .isArchived(row.getBoolean("is_archived"))
        .isPinned(row.getBoolean("is_pinned"))
        .clearedSeq(row.getLong("cleared_seq"))
        .removedAtSeq(row.getObject("removed_at_seq", Long.class))
        .hiddenCount(row.getLong("hidden_count"))
        .rev(row.getLong("rev"))
        .build();
  }
}
