package chat.parlor.jdbi.internal.search;

import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.Span;
import chat.parlor.jdbi.internal.sql.Arguments;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/**
 * The search index on PostgreSQL. GIN's cost is in its entries, so a row stands for 256 messages,
 * which share most of their words. Nodes take turns on a conversation's row of progress.
 */
public final class GinIndex implements SearchIndex {
  /** The most positions that a tsvector keeps for one term. */
  private static final int BLOCK_SIZE = 256;

  /** Up to this many messages, opening each block is quicker than asking GIN about all rooms. */
  private static final long SMALL_SCOPE = 64L * BLOCK_SIZE;

  /**
   * A position is a message, so terms at a distance of zero are in the same one. That test opens
   * the block; OFFSET 0 keeps it after the sort, where it stops at the limit.
   */
  private static final String FIND =
      """
      SELECT conversation_number, first_seq, last_seq, newest
      FROM (SELECT * FROM parlor_search_blocks
            WHERE %s AND oldest < :before
            ORDER BY newest DESC OFFSET 0) b
      WHERE terms @@ CAST(:together AS TSQUERY)
      ORDER BY newest DESC LIMIT :limit
      """;

  private static final String BY_CONVERSATION =
      FIND.formatted("conversation_number = ANY(:conversations)");

  /** The planner does not count the cost of opening blocks, so "+ 0" takes that way from it. */
  private static final String BY_TERMS =
      FIND.formatted(
          "terms @@ CAST(:anywhere AS TSQUERY) AND conversation_number + 0 = ANY(:conversations)");

  private final Transactions transactions;

  /** Runs work on a borrowed connection, which is never the writer's. */
  public interface Transactions {
    <T> T read(Function<Handle, T> work);

    /** Each statement sees all that is committed. */
    void write(Consumer<Handle> work);
  }

  public GinIndex(Transactions transactions) {
    this.transactions = transactions;
  }

  @Override
  public int blockSize() {
    return BLOCK_SIZE;
  }

  /** Few enough that reads do not wait long for the connection. */
  @Override
  public int batchSize() {
    return 8 * BLOCK_SIZE;
  }

  @Override
  public List<Long> conversationsAfter(long number, int limit) {
    String sql =
        """
        SELECT conversation_number FROM parlor_search_progress WHERE conversation_number > ?
        ORDER BY conversation_number LIMIT ?
        """;
    return transactions.read(handle -> handle.select(sql, number, limit).mapTo(Long.class).list());
  }

  @Override
  public Map<Long, Progress> progress(Collection<Long> conversations) {
    String sql =
        """
        SELECT conversation_number, rev, seq FROM parlor_search_progress
        WHERE conversation_number = ANY(:conversations)
        """;
    return transactions.read(
        handle ->
            handle
                .createQuery(sql)
                .bind("conversations", Arguments.longs(conversations, number -> number))
                .map(
                    (row, context) ->
                        Map.entry(row.getLong(1), new Progress(row.getLong(2), row.getLong(3))))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  @Override
  public void update(List<Update> updates) {
    // In one order, so that two nodes cannot wait for each other.
    var ordered = updates.stream().sorted(Comparator.comparingLong(Update::conversation)).toList();
    transactions.write(
        handle -> {
          for (var update : ordered) {
            if (!advance(handle, update)) continue;
            update.blocks().forEach(block -> replace(handle, update.conversation(), block));
          }
        });
  }

  @Override
  public void remove(long conversation) {
    transactions.write(
        handle -> {
          handle.execute(
              "DELETE FROM parlor_search_progress WHERE conversation_number = ?", conversation);
          handle.execute(
              "DELETE FROM parlor_search_blocks WHERE conversation_number = ?", conversation);
        });
  }

  @Override
  public List<Candidate> find(
      List<String> prefixes, Collection<Span> scope, long before, int limit) {
    long messages = scope.stream().mapToLong(span -> span.lastSeq() + BLOCK_SIZE).sum();
    return transactions.read(
        handle ->
            handle
                .createQuery(messages <= SMALL_SCOPE ? BY_CONVERSATION : BY_TERMS)
                .bind("conversations", Arguments.longs(scope, Span::conversation))
                .bind("anywhere", query(prefixes, " & "))
                .bind("together", query(prefixes, " <0> "))
                .bind("before", before)
                .bind("limit", limit)
                .map(
                    (row, context) ->
                        new Candidate(
                            new Span(row.getLong(1), row.getLong(2), row.getLong(3)),
                            row.getLong(4)))
                .list());
  }

  /** It holds nothing open. */
  @Override
  public void close() {}

  private static boolean advance(Handle handle, Update update) {
    String sql =
        update.from().equals(Progress.NONE)
            ? """
              INSERT INTO parlor_search_progress VALUES (:conversation, :to.rev, :to.seq)
              ON CONFLICT DO NOTHING
              """
            : """
              UPDATE parlor_search_progress SET rev = :to.rev, seq = :to.seq
              WHERE conversation_number = :conversation AND rev = :from.rev AND seq = :from.seq
              """;
    return handle.createUpdate(sql).bindMethods(update).execute() == 1;
  }

  private static void replace(Handle handle, long conversation, List<Entry> entries) {
    long start = entries.get(0).seq();
    handle.execute(
        """
        DELETE FROM parlor_search_blocks
        WHERE conversation_number = ? AND first_seq >= ? AND first_seq < ?
        """,
        conversation,
        start,
        start + BLOCK_SIZE);
    for (var block : Block.of(entries)) {
      handle.execute(
          "INSERT INTO parlor_search_blocks VALUES (?, ?, ?, ?, ?, CAST(? AS TSVECTOR))",
          conversation,
          block.first().seq(),
          block.last().seq(),
          block.first().number(),
          block.last().number(),
          block.terms());
    }
  }

  private static String query(List<String> prefixes, String operator) {
    return prefixes.stream().map(term -> "'" + term + "':*").collect(Collectors.joining(operator));
  }
}
