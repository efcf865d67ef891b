package chat.parlor.jdbi.internal.database;

import chat.parlor.application.storage.Transaction;
import java.sql.SQLException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Write transactions, on a connection that is kept so that readers cannot starve the writer. */
final class Writes implements AutoCloseable {
  private final Sessions sessions;
  private final Engine engine;
  private @Nullable Session kept;

  Writes(Sessions sessions, Engine engine, Session first) {
    this.sessions = sessions;
    this.engine = engine;
    kept = first;
  }

  synchronized <T> T run(Function<Transaction, T> work) {
    Session session;
    T result;
    try {
      session = begin();
      result = work.apply(new JdbiTransaction(session.handle(), engine));
    } catch (SQLException | RuntimeException failure) {
      rollBack();
      throw Failures.translate(failure);
    } catch (Error failure) {
      rollBack();
      throw failure;
    }
    try {
      engine.commit(session.connection());
    } catch (SQLException | RuntimeException | Error failure) {
      close();
      throw Failures.outcomeUnknown(failure);
    }
    return result;
  }

  @Override
  public synchronized void close() {
    if (kept != null) kept.close();
    kept = null;
  }

  /** The kept connection may have died while it was idle. That alone should fail no write. */
  private Session begin() throws SQLException {
    if (kept != null) {
      try {
        engine.beginWrite(kept.connection());
        return kept;
      } catch (SQLException stale) {
        close();
      }
    }
    var fresh = sessions.open();
    kept = fresh;
    engine.beginWrite(fresh.connection());
    return fresh;
  }

  private void rollBack() {
    try {
      if (kept != null) engine.rollBack(kept.connection());
    } catch (SQLException | RuntimeException broken) {
      close();
    }
  }
}
