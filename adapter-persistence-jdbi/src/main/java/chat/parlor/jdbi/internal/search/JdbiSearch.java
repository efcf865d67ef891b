package chat.parlor.jdbi.internal.search;

import chat.parlor.application.storage.SearchStore;
import chat.parlor.application.storage.Span;
import chat.parlor.jdbi.internal.sql.Arguments;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jdbi.v3.core.Handle;

/** What search reads of conversations and messages. It needs no index beyond theirs. */
public final class JdbiSearch implements SearchStore {
  private static final String HEADS =
      """
      SELECT c.number, c.rev, c.last_seq
      FROM UNNEST(CAST(:conversations AS BIGINT ARRAY)) AS t (conversation)
      LEFT JOIN parlor_conversations c ON c.number = t.conversation
      WHERE NOT c.is_deleted
      """;

  /** Outer joins keep H2 from starting at the large table. They give nulls for what has no row. */
  private static final String TEXTS =
      """
      SELECT t.conversation, m.seq, m.number, m.content
      FROM UNNEST(CAST(:conversations AS BIGINT ARRAY), CAST(:firsts AS BIGINT ARRAY),
                  CAST(:lasts AS BIGINT ARRAY)) AS t (conversation, first_seq, last_seq)
      LEFT JOIN parlor_messages m ON m.conversation_number = t.conversation
                                 AND m.seq >= t.first_seq AND m.seq <= t.last_seq
      """;

  private static final String REVISIONS =
      """
      SELECT t.conversation, r.seq, r.message_number, r.rev,
             m.edited_at IS NOT NULL OR m.deleted_at IS NOT NULL
      FROM UNNEST(CAST(:conversations AS BIGINT ARRAY), CAST(:revs AS BIGINT ARRAY))
           AS t (conversation, rev)
      LEFT JOIN parlor_revisions r ON r.conversation_number = t.conversation AND r.rev > t.rev
      LEFT JOIN parlor_messages m ON m.number = r.message_number
      """;

  private static final String SEALS = "search_seals";

  private final Handle handle;

  public JdbiSearch(Handle handle) {
    this.handle = handle;
  }

  @Override
  public List<Long> conversationsAfter(long number, int limit) {
    return handle
        .select(
            "SELECT number FROM parlor_conversations WHERE number > ? ORDER BY number LIMIT ?",
            number,
            limit)
        .mapTo(Long.class)
        .list();
  }

  @Override
  public List<Head> heads(Collection<Long> conversations) {
    return Arguments.inChunks(
        conversations,
        some ->
            handle
                .createQuery(HEADS)
                .bind("conversations", Arguments.longs(some, number -> number))
                .map((row, context) -> new Head(row.getLong(1), row.getLong(2), row.getLong(3)))
                .list());
  }

  @Override
  public List<Text> texts(Collection<Span> spans) {
    return Arguments.inChunks(
        spans,
        some ->
            handle
                .createQuery(TEXTS)
                .bind("conversations", Arguments.longs(some, Span::conversation))
                .bind("firsts", Arguments.longs(some, Span::firstSeq))
                .bind("lasts", Arguments.longs(some, Span::lastSeq))
                .map(
                    (row, context) ->
                        new Text(
                            row.getLong(1),
                            row.getLong(2),
                            row.getLong(3),
                            Objects.requireNonNullElse(row.getString(4), "")))
                .filter(text -> text.seq() > 0)
                .list());
  }

  @Override
  public List<Revision> revisionsAfter(Map<Long, Long> revs) {
    return Arguments.inChunks(
        revs.entrySet(),
        some ->
            handle
                .createQuery(REVISIONS)
                .bind("conversations", Arguments.longs(some, Map.Entry::getKey))
                .bind("revs", Arguments.longs(some, Map.Entry::getValue))
                .map(
                    (row, context) ->
                        new Revision(
                            row.getLong(1),
                            row.getLong(2),
                            row.getLong(3),
                            row.getLong(4),
                            row.getBoolean(5)))
                .filter(revision -> revision.seq() > 0)
                .list());
  }

  @Override
  public List<String> seals() {
    return handle
        .select("SELECT content FROM parlor_settings WHERE name = ?", SEALS)
        .mapTo(String.class)
        .findOne()
        .map(content -> List.of(content.split(" ", -1)))
        .orElse(List.of());
  }

  @Override
  public void saveSeals(List<String> seals) {
    handle.execute("DELETE FROM parlor_settings WHERE name = ?", SEALS);
    handle.execute(
        "INSERT INTO parlor_settings (name, content) VALUES (?, ?)",
        SEALS,
        String.join(" ", seals));
  }
}
