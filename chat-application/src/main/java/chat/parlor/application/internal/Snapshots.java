package chat.parlor.application.internal;

import chat.parlor.application.storage.Database;
import chat.parlor.application.storage.StorageException;
import chat.parlor.domain.internal.Refusals;
import java.util.function.Function;
import java.util.function.Supplier;

/** The read path: each read sees one snapshot, and a storage failure becomes a refusal. */
public final class Snapshots {
  private final Database database;
  private final Outages outages;
  private volatile boolean closed;

  public Snapshots(Database database, Outages outages) {
    this.database = database;
    this.outages = outages;
  }

  public <T> T read(Function<Stores, T> work) {
    return refusing(() -> database.read(transaction -> work.apply(new Stores(transaction))));
  }

  /** A read of the poller's, which does not wait behind those of users. */
  public <T> T poll(Function<Stores, T> work) {
    return refusing(() -> database.poll(transaction -> work.apply(new Stores(transaction))));
  }

  /** Refuses every later read. */
  public void close() {
    closed = true;
  }

  private <T> T refusing(Supplier<T> read) {
    if (closed) throw Refusals.stopping();
    try {
      return read.get();
    } catch (StorageException failure) {
      throw closed ? Refusals.stopping() : outages.refusalFor(failure);
    }
  }
}
