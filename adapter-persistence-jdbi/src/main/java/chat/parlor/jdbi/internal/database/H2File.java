package chat.parlor.jdbi.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/** The file under an H2 database. It uses H2's own API, for what SQL cannot do. */
final class H2File {
  private static final int COMMITS_BETWEEN_TIDYING = 16;
  private static final int LIVE_PERCENT = 30;
  private static final int MAX_BYTES_MOVED = 2 << 20;

  /**
   * After a crash H2 finds its newest commit by following a chain from one that is up to 21 older.
   * If a link has been overwritten it silently opens an older state, so links must outlive that.
   * The rest is a margin for the version that {@link OrderedFile} may not have synced yet.
   */
  private static final int VERSIONS_KEPT = 32;

  /** Null for a database in memory, or in another process. */
  private final @Nullable MVStore store;

  private int commits;

  private H2File(@Nullable MVStore store) {
    this.store = store;
  }

  static H2File of(Connection connection) throws SQLException {
    if (connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
        && session.getDatabase().isPersistent()) {
      return new H2File(session.getDatabase().getStore().getMvStore());
    }
    return new H2File(null);
  }

  /**
   * Ends a transaction, and keeps nothing of it. H2 answers any rollback by writing a version of
   * the whole file, with the changes that the writer has made so far and with no sync. So a
   * transaction that has changed nothing is committed instead.
   */
  static void abandon(Connection connection) throws SQLException {
    if (connection.unwrap(JdbcConnection.class).getSession().hasPendingTransaction()) {
      connection.rollback();
    } else {
      connection.commit();
    }
  }

  /**
   * For a database whose every commit is synced. H2 otherwise leaves unused pages alone for 45 s,
   * in which a busy file grows by gigabytes.
   */
  void reuseSpaceAtOnce() {
    if (store == null) return;
    store.setVersionsToKeep(VERSIONS_KEPT);
    store.setRetentionTime(0);
  }

  /**
   * H2 applies the settings of a URL to a database that is already open, so a Parlor that is turned
   * away has just stopped the reuse of space for the one that runs. If that one is still opening,
   * reuse is not yet safe, and it will turn it on itself.
   */
  void resumeReuse() {
    if (store != null && store.getVersionsToKeep() == VERSIONS_KEPT) store.setRetentionTime(0);
  }

  /** Returns once everything that is committed is on disk. */
  void sync(Connection connection) throws SQLException {
    if (store != null && store.getAutoCommitDelay() > 0) {
      // H2's background thread may have taken the changes and not yet written them. CHECKPOINT SYNC
      // would then find nothing to write, and sync too early. This waits for that write.
      store.commit();
      store.executeFilestoreOperation(() -> {});
    }
    Engine.execute(connection, "CHECKPOINT SYNC");
  }

  /**
   * Stands in for H2's background thread where that is off. A commit leaves a block of pages of
   * which few stay in use; moving those few into the next commit frees the block. Called between
   * transactions.
   */
  void tidy() {
    if (store != null
        && store.getAutoCommitDelay() == 0
        && ++commits % COMMITS_BETWEEN_TIDYING == 0) {
      store.compact(LIVE_PERCENT, MAX_BYTES_MOVED);
    }
  }
}
