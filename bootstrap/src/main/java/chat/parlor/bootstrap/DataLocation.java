package chat.parlor.bootstrap;

import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.Storage;
import java.util.Optional;

/** Where the server keeps its data. Nothing is touched before {@link #open()}. */
interface DataLocation extends AutoCloseable {
  /**
   * Makes the place ready for use.
   *
   * @throws CannotStart if it cannot be used
   */
  Storage open();

  /** The search index to keep beside a database that has none of its own. */
  default Optional<SearchIndex.Source> searchIndex() {
    return Optional.empty();
  }

  /** A line that tells the operator where the data is. It holds no secret. */
  String describe();

  /** Releases what {@link #open()} took, once the Parlor on it has closed. */
  @Override
  default void close() {}
}
