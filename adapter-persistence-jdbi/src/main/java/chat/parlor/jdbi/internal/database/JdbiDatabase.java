package chat.parlor.jdbi.internal.database;

import chat.parlor.application.storage.Database;
import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.StorageException;
import chat.parlor.application.storage.Transaction;
import chat.parlor.jdbi.internal.search.GinIndex;
import chat.parlor.jdbi.internal.sql.Dialect;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** An open H2 or PostgreSQL database. */
public final class JdbiDatabase implements Database {
  private static final System.Logger LOG = System.getLogger(JdbiDatabase.class.getName());

  private final Shelter shelter;
  private final Connections connections;
  private final Engine engine;
  private final Sessions readSessions;
  private final Writes writes;
  private volatile boolean closed;

  private JdbiDatabase(Shelter shelter, Connections connections) throws SQLException {
    this.shelter = shelter;
    this.connections = connections;
    var jdbi = Sessions.jdbi(connections);
    var first = Session.open(jdbi);
    try {
      engine = Engine.of(first.connection());
      Migrations.ofThisRelease().apply(first, engine);
    } catch (SQLException | RuntimeException failure) {
      first.close();
      throw failure;
    }
    readSessions = new Sessions(jdbi);
    writes = new Writes(new Sessions(jdbi), engine, first);
  }

  public static JdbiDatabase open(Supplier<Connections> source) {
    var shelter = new Shelter();
    try {
      return shelter.call(() -> connect(shelter, source.get()));
    } catch (RuntimeException failure) {
      shelter.close(() -> {});
      throw failure instanceof StorageException ? failure : Failures.cannotOpen(failure);
    }
  }

  @Override
  public <T> T read(Function<Transaction, T> work) {
    return shelter.call(() -> poll(work));
  }

  @Override
  public <T> T poll(Function<Transaction, T> work) {
    try (var session = readSessions.open()) {
      engine.beginRead(session.connection());
      return work.apply(new JdbiTransaction(session.handle(), engine));
    } catch (SQLException | RuntimeException failure) {
      throw Failures.translate(failure);
    } finally {
      // A refusal shows something of the data too.
      engine.awaitDurable();
    }
  }

  @Override
  public <T> T write(Function<Transaction, T> work) {
    return writes.run(work);
  }

  @Override
  public Optional<SearchIndex.Source> searchIndex() {
    if (engine.dialect() != Dialect.POSTGRESQL) return Optional.empty();
    return Optional.of(seals -> new GinIndex(new IndexTransactions(shelter, readSessions)));
  }

  /** Does long work beside the reads and writes. Closing the database makes it fail. */
  public <T> T access(Access.Work<T> work) throws IOException {
    return Access.beside(connections, engine, work);
  }

  public boolean isClosed() {
    return closed;
  }

  @Override
  public void close() {
    shelter.close(
        () -> {
          writes.close();
          release(connections);
          closed = true;
        });
  }

  private static JdbiDatabase connect(Shelter shelter, Connections connections) {
    try {
      return new JdbiDatabase(shelter, connections);
    } catch (SQLException | RuntimeException failure) {
      release(connections);
      throw failure instanceof StorageException plain ? plain : Failures.cannotOpen(failure);
    }
  }

  static void release(Connections connections) {
    try {
      connections.close();
    } catch (SQLException failure) {
      LOG.log(
          Level.WARNING,
          "The database did not close cleanly. {0}",
          Failures.translate(failure).getMessage());
    }
  }
}
