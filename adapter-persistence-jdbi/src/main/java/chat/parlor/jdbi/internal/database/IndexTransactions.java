package chat.parlor.jdbi.internal.database;

import chat.parlor.jdbi.internal.search.GinIndex;
import java.sql.SQLException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/** The transactions of PostgreSQL's search index. They borrow a connection as reads do. */
record IndexTransactions(Shelter shelter, Sessions sessions) implements GinIndex.Transactions {
  /** The timeouts keep a node whose connection was cut from holding up the others' indexing. */
  private static final String BEGIN =
      """
      SET TRANSACTION ISOLATION LEVEL READ COMMITTED;
      SELECT %s,
             set_config('idle_in_transaction_session_timeout', '15s', true),
             set_config('lock_timeout', '5s', true)
      """
          .formatted(PostgresEngine.PLANNING);

  @Override
  public <T> T read(Function<Handle, T> work) {
    return run(work, false);
  }

  @Override
  public void write(Consumer<Handle> work) {
    run(
        handle -> {
          work.accept(handle);
          return true;
        },
        true);
  }

  private <T> T run(Function<Handle, T> work, boolean commit) {
    return shelter.call(
        () -> {
          try (var session = sessions.open()) {
            Engine.execute(session.connection(), BEGIN);
            T result = work.apply(session.handle());
            if (commit) session.connection().commit();
            return result;
          } catch (SQLException | RuntimeException failure) {
            throw Failures.translate(failure);
          }
        });
  }
}
