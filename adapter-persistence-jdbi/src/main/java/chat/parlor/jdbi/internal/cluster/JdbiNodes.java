package chat.parlor.jdbi.internal.cluster;

import chat.parlor.application.storage.NodeStore;
import chat.parlor.application.storage.NodeStore.Note;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.jdbi.internal.conversation.JdbiConversations;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Columns;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Signatures in {@code parlor_nodes}, and notes in {@code parlor_notices}. PostgreSQL only. */
public final class JdbiNodes implements NodeStore {
  /** Skipping what another node is dropping just now means that neither waits for the other. */
  private static final String DROP_OLD =
      """
      DELETE FROM %1$s WHERE ctid = ANY(ARRAY(
        SELECT ctid FROM %1$s WHERE %2$s < now() - ? * INTERVAL '1 second' FOR UPDATE SKIP LOCKED))
      """;

  /** "parl" in ASCII. */
  private static final int TURN = 0x7061726c;

  private final Handle handle;

  public JdbiNodes(Handle handle) {
    this.handle = handle;
  }

  @Override
  public void sign(UUID node) {
    handle.execute(
        """
        INSERT INTO parlor_nodes VALUES (?, clock_timestamp())
        ON CONFLICT (id) DO UPDATE SET signed_at = excluded.signed_at
        """,
        node);
    handle.execute(DROP_OLD.formatted("parlor_nodes", "signed_at"), KEPT.toSeconds());
    handle.execute(DROP_OLD.formatted("parlor_notices", "noted_at"), KEPT.toSeconds());
  }

  @Override
  public Map<UUID, Instant> others(UUID node, Duration within) {
    return handle
        .select(
            "SELECT id, signed_at FROM parlor_nodes WHERE id <> ? AND signed_at > now() - ? * INTERVAL '1 second'",
            node,
            within.toSeconds())
        .map(
            (row, context) ->
                Map.entry(row.getObject("id", UUID.class), Columns.time(row, "signed_at")))
        .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
  }

  @Override
  public void note(UUID node, Set<Note> notes) {
    var all = List.copyOf(notes);
    handle.execute(
        """
        INSERT INTO parlor_notices
        SELECT txid_current(), ?, note.*, clock_timestamp()
        FROM UNNEST(CAST(? AS uuid[]), CAST(? AS varchar[]), CAST(? AS uuid[]), CAST(? AS int8[]))
          AS note
        """,
        node,
        Arguments.uuids(all, note -> note.user().value()),
        Arguments.texts(all.stream().map(note -> note.kind().name()).toList()),
        Arguments.uuids(all, Note::subject),
        Arguments.longs(all, Note::rev));
  }

  @Override
  public String cursor() {
    return handle.select("SELECT CAST(txid_current_snapshot() AS text)").mapTo(String.class).one();
  }

  @Override
  public List<Note> notesSince(UUID node, String cursor) {
    return handle
        .createQuery(
            """
            SELECT user_id, kind, subject_id, rev FROM parlor_notices
            WHERE transaction_id >= txid_snapshot_xmin(CAST(:cursor AS txid_snapshot))
              AND NOT txid_visible_in_snapshot(transaction_id, CAST(:cursor AS txid_snapshot))
              AND node_id <> :node
            """)
        .bind("cursor", cursor)
        .bind("node", node)
        .map(
            (row, context) ->
                new Note(
                    Columns.user(row, "user_id"),
                    kind(row.getString("kind")),
                    row.getObject("subject_id", UUID.class),
                    row.getLong("rev")))
        .list();
  }

  @Override
  public Map<ConversationId, Long> revs(Collection<ConversationId> ids) {
    return JdbiConversations.revs(handle, ids, "");
  }

  /** The table's own id keeps the Parlors of two schemas from waiting for each other. */
  @Override
  public boolean takeTurn() {
    return handle
        .select(
            "SELECT pg_try_advisory_xact_lock(?, CAST(CAST('parlor_nodes' AS regclass) AS integer))",
            TURN)
        .mapTo(boolean.class)
        .one();
  }

  /** A later release may be running beside this one. */
  private static Note.Kind kind(String name) {
    return Stream.of(Note.Kind.values())
        .filter(kind -> kind.name().equals(name))
        .findAny()
        .orElse(Note.Kind.STANDING);
  }
}
