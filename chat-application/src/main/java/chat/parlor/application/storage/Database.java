package chat.parlor.application.storage;

import java.util.Optional;
import java.util.function.Function;

/**
 * Port: an open storage. An exception that {@code work} throws comes out as it is. No exception of
 * the adapter's own holds users' text.
 */
public interface Database extends AutoCloseable {
  /**
   * Runs {@code work} on one snapshot, which holds every write that had returned. It does not
   * return while anything in that snapshot is not yet on disk.
   *
   * <p>Any number of threads call this, and interrupting one harms no other. {@code work} may run
   * on another thread.
   *
   * @throws StorageException if the storage cannot be reached, or too many reads are waiting
   */
  <T> T read(Function<Transaction, T> work);

  /**
   * A {@link #read} that should not wait behind the others, for a storage with a {@link NodeStore}.
   * One thread of Parlor's own calls this, and is never interrupted. If it is slow, subscriptions
   * end.
   */
  default <T> T poll(Function<Transaction, T> work) {
    return read(work);
  }

  /**
   * Runs {@code work} in a transaction of its own, in which each statement sees all that is
   * committed, and returns once the result is on disk. On any exception nothing is stored, unless
   * it is a {@link StorageException} that says that the outcome is unknown. The next write then
   * does not begin until that one has landed or failed for good.
   *
   * <p>One thread calls this, and is never interrupted. Readers must not be able to starve it.
   */
  <T> T write(Function<Transaction, T> work);

  /**
   * The search index that this database keeps itself, if any. It does not use the connection or the
   * thread of {@link #write}.
   */
  default Optional<SearchIndex.Source> searchIndex() {
    return Optional.empty();
  }

  /** Releases what the adapter opened, and nothing that it was lent. Leaves no thread. */
  @Override
  void close();
}
