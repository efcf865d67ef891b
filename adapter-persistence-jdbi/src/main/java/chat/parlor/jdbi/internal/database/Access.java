package chat.parlor.jdbi.internal.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.function.Supplier;
import org.jdbi.v3.core.Jdbi;

/**
 * A whole database, for work that takes minutes. The work has a thread of its own: it must be
 * sheltered from interrupts, and must not take the place of a read.
 */
public final class Access {
  private final Jdbi jdbi;
  private final Engine engine;
  private final Migrations migrations;

  /** What is done with the database. */
  @FunctionalInterface
  public interface Work<T> {
    T run(Access access) throws IOException, SQLException;
  }

  private Access(Jdbi jdbi, Engine engine, Migrations migrations) {
    this.jdbi = jdbi;
    this.engine = engine;
    this.migrations = migrations;
  }

  /** Opens a database for this work alone, and does not migrate it. */
  public static <T> T alone(Supplier<Connections> source, Work<T> work) throws IOException {
    return alone(source, Migrations.ofThisRelease(), work);
  }

  static <T> T alone(Supplier<Connections> source, Migrations migrations, Work<T> work)
      throws IOException {
    return sheltered(
        () -> {
          var connections = source.get();
          try {
            var jdbi = Sessions.jdbi(connections);
            return new Access(jdbi, engineOf(jdbi), migrations).run(work);
          } finally {
            JdbiDatabase.release(connections);
          }
        });
  }

  /** Works beside a running Parlor, whose engine knows what has been synced. */
  static <T> T beside(Connections connections, Engine engine, Work<T> work) throws IOException {
    var access = new Access(Sessions.jdbi(connections), engine, Migrations.ofThisRelease());
    return sheltered(() -> access.run(work));
  }

  /** The number of this release's last migration. */
  public static int newestSchema() {
    return Migrations.ofThisRelease().newest();
  }

  public Snapshot snapshot() throws SQLException {
    return Snapshot.take(LongSession.open(jdbi, engine), migrations);
  }

  public Rebuild rebuild() throws SQLException {
    return new Rebuild(LongSession.open(jdbi, engine), migrations);
  }

  private <T> T run(Work<T> work) {
    try {
      return work.run(this);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (SQLException | RuntimeException failure) {
      throw Failures.ofLongWork(failure);
    }
  }

  private static Engine engineOf(Jdbi jdbi) {
    try (var session = Session.open(jdbi)) {
      return Engine.of(session.connection());
    } catch (SQLException | RuntimeException failure) {
      throw Failures.ofLongWork(failure);
    }
  }

  private static <T> T sheltered(Supplier<T> work) throws IOException {
    var shelter = new Shelter();
    try {
      return shelter.call(work);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    } finally {
      shelter.close(() -> {});
    }
  }
}
