package chat.parlor.bootstrap;

import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.Storage;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.jdbi.backup.ArchiveOptions;
import com.zaxxer.hikari.HikariDataSource;
import java.util.Optional;

/** Where the server keeps its data. Nothing is touched before {@link #open()}. */
interface DataLocation extends AutoCloseable {
  /**
   * Makes the place ready for use.
   *
   * @throws StartException if it cannot be used
   */
  Storage open();

  /** The storage for a command that only reads. It creates nothing, and is taken for no server. */
  JdbiStorage visitToRead();

  /** The same for a command that writes, which makes the place ready. */
  JdbiStorage visitToWrite();

  /**
   * Serves {@code parlor backup}, if that cannot open the database beside a server. Called while a
   * Parlor is open here, and the result is closed before it.
   */
  default AutoCloseable offerBackups(ArchiveOptions options) {
    return () -> {};
  }

  /** The search index to keep beside a database that has none of its own. */
  default Optional<SearchIndex.Source> searchIndex() {
    return Optional.empty();
  }

  /** The pool of connections, if there is one. */
  default Optional<HikariDataSource> pool() {
    return Optional.empty();
  }

  /** A line that tells the operator where the data is. It holds no secret. */
  String describe();

  /** Releases what {@link #open()} took, once the Parlor on it has closed. */
  @Override
  default void close() {}
}
