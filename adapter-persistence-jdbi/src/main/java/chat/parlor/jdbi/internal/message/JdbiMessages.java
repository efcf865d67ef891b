package chat.parlor.jdbi.internal.message;

import chat.parlor.application.storage.MessageStore;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Columns;
import chat.parlor.jdbi.internal.sql.Sha256;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.statement.StatementContext;

/** Messages, in {@code parlor_messages} and {@code parlor_revisions}. */
public final class JdbiMessages implements MessageStore {
  private static final String SELECT =
      """
      SELECT m.number, m.id, m.conversation_id, m.seq, m.rev, m.sender_id, m.receiver_id,
             m.client_id, m.content, m.created_at, m.edited_at, m.deleted_at
      """;

  private static final String TALLY =
      """
      SELECT t.conversation_id,
             COALESCE((SELECT m.sent_count FROM parlor_messages m
                       WHERE m.sender_id = :user AND m.conversation_id = t.conversation_id
                       ORDER BY m.sender_id, m.conversation_id, m.seq DESC LIMIT 1), 0)
           - COALESCE((SELECT m.sent_count FROM parlor_messages m
                       WHERE m.sender_id = :user AND m.conversation_id = t.conversation_id
                         AND m.seq <= t.seq
                       ORDER BY m.sender_id, m.conversation_id, m.seq DESC LIMIT 1), 0) AS own,
             (SELECT COUNT(*) FROM parlor_revisions r
              WHERE r.conversation_id = t.conversation_id AND r.is_deleted = TRUE
                AND r.seq > t.seq AND r.sender_id <> :user) AS deleted
      FROM UNNEST(CAST(:conversations AS UUID ARRAY), CAST(:seqs AS BIGINT ARRAY))
           AS t (conversation_id, seq)
      """;

  private final Handle handle;

  public JdbiMessages(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void append(List<Appended> messages) {
    try (var batch =
        handle.prepareBatch(
            """
        INSERT INTO parlor_messages (number, id, conversation_id, seq, created_rev, rev, sender_id,
            sent_count, receiver_id, client_id, client_key, content, created_at)
        VALUES (:number, :id, :conversationId, :seq, :rev, :rev, :senderId,
            :sentCount, :receiverId, :clientId, CAST(:clientKey AS UUID), :content, :createdAt)
        """)) {
      for (var appended : messages) {
        var m = appended.message();
        batch
            .bindMethods(m)
            .bind("sentCount", appended.sentCount())
            .bind(
                "clientKey",
                m.clientId()
                    .map(k -> digest(new ClientKey(m.conversationId(), m.senderId(), k)))
                    .orElse(null))
            .add();
      }
      batch.execute();
    }
  }

  @Override
  public void revise(Message message) {
    handle
        .createUpdate(
            """
        UPDATE parlor_messages
        SET rev = :rev, content = :content, edited_at = :editedAt, deleted_at = :deletedAt
        WHERE number = :number
        """)
        .bindMethods(message)
        .execute();
    handle.execute("DELETE FROM parlor_revisions WHERE message_number = ?", message.number());
    handle
        .createUpdate(
            """
        INSERT INTO parlor_revisions
            (message_number, conversation_id, seq, rev, sender_id, is_deleted)
        VALUES (:number, :conversationId, :seq, :rev, :senderId, :isDeleted)
        """)
        .bindMethods(message)
        .execute();
  }

  @Override
  public Optional<Message> find(MessageId id) {
    return list("FROM parlor_messages m WHERE m.id = ?", id).stream().findFirst();
  }

  @Override
  public Map<ClientKey, MessageId> findByClientKeys(Collection<ClientKey> keys) {
    return Arguments.mapInChunks(
        keys,
        some ->
            handle
                .createQuery(
                    "SELECT id, conversation_id, sender_id, client_id FROM parlor_messages WHERE client_key = ANY(:keys)")
                .bind("keys", Arguments.uuids(some, JdbiMessages::digest))
                .map(
                    (row, context) ->
                        Map.entry(
                            new ClientKey(
                                Columns.conversation(row, "conversation_id"),
                                Columns.user(row, "sender_id"),
                                row.getString("client_id")),
                            new MessageId(Columns.uuid(row, "id"))))
                .list());
  }

  @Override
  public List<Message> range(ConversationId conversation, long firstSeq, long lastSeq) {
    return list(
        "FROM parlor_messages m WHERE m.conversation_id = ? AND m.seq BETWEEN ? AND ? ORDER BY m.conversation_id, m.seq",
        conversation,
        firstSeq,
        lastSeq);
  }

  @Override
  public List<Message> newest(Collection<Conversation> conversations) {
    var started =
        conversations.stream().filter(conversation -> conversation.lastSeq() > 0).toList();
    return Arguments.inChunks(
        started,
        some ->
            handle
                .createQuery(
                    SELECT
                        + """
        FROM UNNEST(CAST(:conversations AS UUID ARRAY), CAST(:seqs AS BIGINT ARRAY))
             AS t (conversation_id, seq)
        LEFT JOIN parlor_messages m ON m.conversation_id = t.conversation_id AND m.seq = t.seq
        """)
                .bind("conversations", Arguments.uuids(some, one -> one.id().value()))
                .bind("seqs", Arguments.longs(some, Conversation::lastSeq))
                .map(JdbiMessages::read)
                .list());
  }

  @Override
  public long lastSeqBefore(Conversation conversation, Instant time) {
    if (conversation.lastMessageAt().map(time::isAfter).orElse(true)) return conversation.lastSeq();
    return lastSeqWhere(
        conversation,
        0,
        conversation.lastSeq(),
        (row, context) -> Columns.time(row, "created_at").isBefore(time));
  }

  @Override
  public List<Message> changedSince(Conversation conversation, long rev, int limit) {
    // Each message takes a rev, which bounds how many were sent up to this one and how many since.
    long least = Math.max(0, conversation.lastSeq() - (conversation.rev() - rev));
    long known =
        lastSeqWhere(
            conversation,
            least,
            Math.min(rev, conversation.lastSeq()),
            (row, context) -> row.getLong("created_rev") <= rev);
    var sent =
        list(
            """
        FROM parlor_messages m
        WHERE m.conversation_id = ? AND m.seq > ? AND m.rev = m.created_rev
        ORDER BY m.conversation_id, m.seq LIMIT ?
        """,
            conversation.id(),
            known,
            limit);
    var revised =
        list(
            """
        FROM parlor_revisions r LEFT JOIN parlor_messages m ON m.number = r.message_number
        WHERE r.conversation_id = ? AND r.rev > ?
        ORDER BY r.conversation_id, r.rev LIMIT ?
        """,
            conversation.id(),
            rev,
            limit);
    return Stream.concat(sent.stream(), revised.stream())
        .sorted(Comparator.comparingLong(Message::rev))
        .limit(limit)
        .toList();
  }

  @Override
  public long sentCount(ConversationId conversation, UserId sender) {
    return handle
        .select(
            """
        SELECT sent_count FROM parlor_messages WHERE sender_id = ? AND conversation_id = ?
        ORDER BY sender_id, conversation_id, seq DESC LIMIT 1
        """,
            sender,
            conversation)
        .mapTo(Long.class)
        .findOne()
        .orElse(0L);
  }

  @Override
  public Map<ConversationId, Tally> tally(UserId user, Map<ConversationId, Long> aboveSeq) {
    return Arguments.mapInChunks(
        aboveSeq.entrySet(),
        some ->
            handle
                .createQuery(TALLY)
                .bind("user", user)
                .bind("conversations", Arguments.uuids(some, above -> above.getKey().value()))
                .bind("seqs", Arguments.longs(some, Map.Entry::getValue))
                .map(
                    (row, context) ->
                        Map.entry(
                            Columns.conversation(row, "conversation_id"),
                            new Tally(row.getLong("own"), row.getLong("deleted"))))
                .list());
  }

  /**
   * The highest seq from {@code low} to {@code high} that passes a test which all before it pass.
   */
  private long lastSeqWhere(
      Conversation conversation, long low, long high, RowMapper<Boolean> test) {
    while (low < high) {
      long middle = high - (high - low) / 2;
      if (handle
          .select(
              "SELECT created_at, created_rev FROM parlor_messages WHERE conversation_id = ? AND seq = ?",
              conversation.id(),
              middle)
          .map(test)
          .one()) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private List<Message> list(String from, Object... values) {
    return handle.select(SELECT + from, values).map(JdbiMessages::read).list();
  }

  private static UUID digest(ClientKey key) {
    String text = key.conversation() + " " + key.sender() + " " + key.clientId();
    var bytes = ByteBuffer.wrap(Sha256.digest().digest(text.getBytes(StandardCharsets.UTF_8)));
    return new UUID(bytes.getLong(), bytes.getLong());
  }

  private static Message read(ResultSet row, StatementContext context) throws SQLException {
    return Message.builder()
        .number(row.getLong("number"))
        .id(new MessageId(Columns.uuid(row, "id")))
        .conversationId(Columns.conversation(row, "conversation_id"))
        .seq(row.getLong("seq"))
        .rev(row.getLong("rev"))
        .senderId(Columns.user(row, "sender_id"))
        .receiverId(Columns.userOrNull(row, "receiver_id"))
        .clientId(row.getString("client_id"))
        .content(row.getString("content"))
        .createdAt(Columns.time(row, "created_at"))
        .editedAt(Columns.timeOrNull(row, "edited_at"))
        .deletedAt(Columns.timeOrNull(row, "deleted_at"))
        .build();
  }
}
