package chat.parlor.jdbi.internal.message;

import chat.parlor.application.storage.MessageStore;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Dialect;
import chat.parlor.jdbi.internal.sql.Plain;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Messages, in {@code parlor_messages} and {@code parlor_revisions}. */
public final class JdbiMessages implements MessageStore {
  /** An outer join, which finds the same rows, keeps H2 from starting at the messages. */
  private static final String AT =
      """
      FROM UNNEST(CAST(? AS BIGINT ARRAY), CAST(? AS BIGINT ARRAY))
           AS t (conversation, seq)
      LEFT JOIN parlor_messages m ON m.conversation_number = t.conversation AND m.seq = t.seq
      """;

  private static final String RANGE =
      """
      FROM parlor_messages m
      WHERE m.conversation_number = ? AND m.seq BETWEEN ? AND ?
      ORDER BY m.conversation_number, m.seq
      """;

  private static final String SENT_AFTER =
      """
      FROM parlor_messages m
      WHERE m.conversation_number = ? AND m.seq > ? AND m.seq <= ? AND m.rev = m.created_rev
      ORDER BY m.conversation_number, m.seq LIMIT ?
      """;

  private static final String REVISED_AFTER =
      """
      FROM parlor_revisions r LEFT JOIN parlor_messages m ON m.number = r.message_number
      WHERE r.conversation_number = ? AND r.rev > ? AND m.seq > ?
      ORDER BY r.conversation_number, r.rev LIMIT ?
      """;

  private static final String SENT_COUNT =
      """
      SELECT sent_count FROM parlor_messages WHERE membership_number = ?
      ORDER BY membership_number, seq DESC LIMIT 1
      """;

  private static final String LAST_SENT =
      """
      SELECT seq FROM parlor_messages WHERE membership_number = ?
      ORDER BY membership_number, seq DESC LIMIT 1
      """;

  private static final String PINNED =
      """
      FROM parlor_revisions r LEFT JOIN parlor_messages m ON m.number = r.message_number
      WHERE r.conversation_number = ? AND r.is_pinned = TRUE
      """;

  private static final String LATEST_PINNED =
      """
      SELECT (SELECT m.number
              FROM parlor_revisions r LEFT JOIN parlor_messages m ON m.number = r.message_number
              WHERE r.conversation_number = t.conversation AND r.is_pinned = TRUE
              ORDER BY m.pinned_at DESC LIMIT 1)
      FROM UNNEST(CAST(? AS BIGINT ARRAY)) AS t (conversation)
      """;
  private static final String DELETED_BETWEEN =
      """
      SELECT seq FROM parlor_revisions
      WHERE conversation_number = ? AND is_deleted = TRUE AND seq BETWEEN ? AND ?
      """;

  private static final String NOTE_REVISION =
      """
      INSERT INTO parlor_revisions
        (message_number, conversation_number, seq, rev, membership_number, is_deleted, is_pinned)
      SELECT number, conversation_number, seq, rev, membership_number, deleted_at IS NOT NULL,
             pinned_at IS NOT NULL
      FROM parlor_messages WHERE number = ?
      """;

  private static final String BY_CLIENT_HASH =
      MessageRows.SELECT + "FROM parlor_messages m WHERE m.client_hash = ANY(?)";

  private final Handle handle;
  private final Dialect dialect;

  public JdbiMessages(Handle handle, Dialect dialect) {
    this.handle = handle;
    this.dialect = dialect;
  }

  @Override
  public void append(List<Appended> messages) {
    MessageRows.INSERT.run(handle, dialect, messages);
  }

  @Override
  public void revise(Message message) {
    MessageRows.REVISE.run(handle, dialect, List.of(message));
    handle.execute("DELETE FROM parlor_revisions WHERE message_number = ?", message.number());
    handle.execute(NOTE_REVISION, message.number());
  }

  @Override
  public Optional<Message> find(MessageId id) {
    return list("FROM parlor_messages m WHERE m.id = ?", id).stream().findFirst();
  }

  @Override
  public Optional<Message> findByNumber(long number) {
    return list("FROM parlor_messages m WHERE m.number = ?", number).stream().findFirst();
  }

  @Override
  public List<Message> findAll(Collection<MessageId> ids) {
    return Arguments.inChunks(
        ids,
        some ->
            list(
                "FROM parlor_messages m WHERE m.id = ANY(?)",
                Arguments.uuids(some, MessageId::value)));
  }

  @Override
  public Map<ClientKey, MessageId> findByClientKeys(Collection<ClientKey> keys) {
    var hashes =
        new Plain.Elements("int4", keys.stream().map(MessageRows::hash).toArray(Integer[]::new));
    var found = new HashMap<ClientKey, MessageId>();
    for (var candidate : Plain.query(handle, BY_CLIENT_HASH, hashes, MessageRows::read)) {
      var key = MessageRows.key(candidate);
      if (keys.contains(key)) found.put(key, candidate.id());
    }
    return found;
  }

  @Override
  public List<Message> range(Conversation conversation, long firstSeq, long lastSeq) {
    return list(RANGE, conversation.number(), firstSeq, lastSeq);
  }

  @Override
  public List<Message> at(Conversation conversation, Collection<Long> seqs) {
    return at(seqs, seq -> conversation.number(), seq -> seq);
  }

  @Override
  public List<Message> pinned(Conversation conversation) {
    return list(PINNED, conversation.number());
  }

  @Override
  public List<Message> latestPinned(Collection<Conversation> conversations) {
    List<Long> numbers =
        Arguments.inChunks(
            conversations,
            some ->
                handle
                    .select(LATEST_PINNED, Arguments.longs(some, Conversation::number))
                    .mapTo(Long.class)
                    .filter(Objects::nonNull)
                    .list());
    return Arguments.inChunks(
        numbers,
        some ->
            list(
                "FROM parlor_messages m WHERE m.number = ANY(?)",
                Arguments.longs(some, number -> number)));
  }

  @Override
  public List<Long> deletedBetween(Conversation conversation, long firstSeq, long lastSeq) {
    return handle
        .select(DELETED_BETWEEN, conversation.number(), firstSeq, lastSeq)
        .mapTo(Long.class)
        .list();
  }

  @Override
  public List<Message> newest(Collection<Conversation> conversations) {
    return at(
        conversations.stream().filter(conversation -> conversation.lastSeq() > 0).toList(),
        Conversation::number,
        Conversation::lastSeq);
  }

  @Override
  public long lastSeqBefore(Conversation conversation, Instant time) {
    return new SeqSearch(handle, conversation).lastBefore(time);
  }

  @Override
  public long lastSeqBelow(Conversation conversation, long number) {
    return new SeqSearch(handle, conversation).lastBelow(number);
  }

  @Override
  public long lastSeqOfOthers(Conversation conversation, Membership member, long seq) {
    return new SeqSearch(handle, conversation).lastOfOthers(member, seq);
  }

  @Override
  public List<Message> changedSince(Conversation conversation, long rev, long seq, int limit) {
    long known = Math.max(seq, new SeqSearch(handle, conversation).lastSentByRev(rev));
    var revised = list(REVISED_AFTER, conversation.number(), rev, seq, limit);
    // A full page of revisions ends the page, and so the search for messages that have none.
    long lastRev = revised.size() < limit ? conversation.rev() : revised.get(limit - 1).rev();
    var sent = list(SENT_AFTER, conversation.number(), known, known + (lastRev - rev), limit);
    return Stream.concat(sent.stream(), revised.stream())
        .sorted(Comparator.comparingLong(Message::rev))
        .limit(limit)
        .toList();
  }

  /** A member's messages below a {@code seq}, newest first. */
  public List<Message> sentBy(Membership member, long belowSeq, int limit) {
    return list(
        "FROM parlor_messages m WHERE m.membership_number = ? AND m.seq < ? ORDER BY m.membership_number, m.seq DESC LIMIT ?",
        member.number(),
        belowSeq,
        limit);
  }

  @Override
  public long lastSeqOf(Membership sender) {
    return handle.select(LAST_SENT, sender.number()).mapTo(Long.class).findOne().orElse(0L);
  }

  @Override
  public long sentCount(Membership sender) {
    return handle.select(SENT_COUNT, sender.number()).mapTo(Long.class).findOne().orElse(0L);
  }

  private <T> List<Message> at(
      Collection<T> places, Function<T, Long> conversation, Function<T, Long> seq) {
    return Arguments.inChunks(
        places, some -> list(AT, Arguments.longs(some, conversation), Arguments.longs(some, seq)));
  }

  private List<Message> list(String from, Object... values) {
    return handle
        .select(MessageRows.SELECT + from, values)
        .map((row, context) -> MessageRows.read(row))
        .list();
  }
}
