package chat.parlor.jdbi;

import chat.parlor.application.storage.Database;
import chat.parlor.application.storage.Storage;
import chat.parlor.jdbi.backup.ArchiveException;
import chat.parlor.jdbi.internal.database.Access;
import chat.parlor.jdbi.internal.database.Connections;
import chat.parlor.jdbi.internal.database.JdbiDatabase;
import chat.parlor.jdbi.internal.database.OwnH2;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Storage on H2 or PostgreSQL. The JDBC driver is yours to add. Every table's name starts with
 * {@code parlor_}, so the schema can be shared with your own.
 */
public final class JdbiStorage implements Storage {
  private final Supplier<Connections> connections;

  /** The same, for work that must not make a database where there is none. */
  private final Supplier<Connections> existing;

  private volatile @Nullable JdbiDatabase lastOpened;

  private JdbiStorage(Supplier<Connections> connections) {
    this(connections, connections);
  }

  private JdbiStorage(Supplier<Connections> connections, Supplier<Connections> existing) {
    this.connections = connections;
    this.existing = existing;
  }

  /** A new, empty H2 database in memory, which is gone when its Parlor closes. */
  public static JdbiStorage inMemory() {
    return new JdbiStorage(OwnH2::inMemory);
  }

  /** An H2 database in this directory, made if need be. One Parlor at a time can open it. */
  public static JdbiStorage h2(Path directory) {
    Objects.requireNonNull(directory, "directory");
    return new JdbiStorage(() -> OwnH2.in(directory), () -> OwnH2.existingIn(directory));
  }

  /**
   * Your own PostgreSQL or H2 database. Parlor never closes the data source, and never joins your
   * transactions.
   *
   * <p>Give it a pool of at least two. The writer keeps one connection, and reads borrow up to
   * eight more, or nine on PostgreSQL. On H2 the user must be an administrator, who alone may sync
   * to disk, and only one Parlor may use the database at a time. An H2 database of your own can
   * lose acknowledged messages at a power loss, which {@link #h2} guards against.
   */
  public static JdbiStorage of(DataSource dataSource) {
    Objects.requireNonNull(dataSource, "dataSource");
    return new JdbiStorage(() -> dataSource::getConnection);
  }

  @Override
  public Database open() {
    var database = JdbiDatabase.open(connections);
    lastOpened = database;
    return database;
  }

  /** Goes through the running Parlor if there is one, since that holds H2's file. */
  <T> T reading(Access.Work<T> work) throws IOException {
    var running = running();
    return running.isPresent() ? running.get().access(work) : Access.alone(existing, work);
  }

  void rebuilding(Access.Work<?> work) throws IOException {
    if (running().isPresent()) {
      throw new ArchiveException("A Parlor is running on this database. Stop it first.");
    }
    Access.alone(connections, work);
  }

  private Optional<JdbiDatabase> running() {
    return Optional.ofNullable(lastOpened).filter(database -> !database.isClosed());
  }
}
