package chat.parlor.testkit.internal.search;

import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.Span;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** A real index, which a test can hold still, and whose offers it can count. */
public final class WatchedIndex implements SearchIndex {
  private final SearchIndex real;
  private final Lock changes = new ReentrantLock();
  private final AtomicLong offered = new AtomicLong();

  WatchedIndex(SearchIndex real) {
    this.real = real;
  }

  /** Runs {@code work} while the index takes no update. */
  void heldStill(Runnable work) {
    changes.lock();
    try {
      work.run();
    } finally {
      changes.unlock();
    }
  }

  /** How many candidates the index offers during {@code search}. */
  public long offersTo(Runnable search) {
    long before = offered.get();
    search.run();
    return offered.get() - before;
  }

  @Override
  public int blockSize() {
    return real.blockSize();
  }

  @Override
  public int batchSize() {
    return real.batchSize();
  }

  @Override
  public List<Long> conversationsAfter(long number, int limit) {
    return real.conversationsAfter(number, limit);
  }

  @Override
  public Map<Long, Progress> progress(Collection<Long> conversations) {
    return real.progress(conversations);
  }

  @Override
  public void update(List<Update> updates) {
    heldStill(() -> real.update(updates));
  }

  @Override
  public void remove(long conversation) {
    real.remove(conversation);
  }

  @Override
  public List<Candidate> find(
      List<String> prefixes, Collection<Span> scope, long before, int limit) {
    var candidates = real.find(prefixes, scope, before, limit);
    offered.addAndGet(candidates.size());
    return candidates;
  }

  @Override
  public void close() {
    real.close();
  }
}
