package chat.parlor.application.internal.search;

import chat.parlor.application.internal.write.Watcher;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The conversations that the indexer should look at. These are hints: one that is lost makes a
 * search scan more, until it hints again. Thread-safe, and never makes the writer wait for I/O.
 */
public final class Backlog implements Watcher {
  /** Indexing is cheap for each message only when this many are taken together. */
  static final int CHUNK = 256;

  private static final long QUIET_NANOS = Duration.ofSeconds(2).toNanos();

  private final Map<Long, Reach> due = new LinkedHashMap<>();

  /** When each was last added to, longest ago first. */
  private final Map<Long, Long> growing = new LinkedHashMap<>();

  /** Zero until an index is open, which then looks at everything anyway. */
  private volatile int stride;

  private boolean woken;

  /** How much of a conversation's new messages to index. */
  enum Reach {
    WHOLE_CHUNKS,
    THE_REST_TOO
  }

  /** Going by the seq needs no count, and adds up the sends of all nodes. */
  @Override
  public void sent(long conversation, long seq) {
    if (stride == 0) return;
    if (seq % CHUNK == 0) {
      add(conversation, Reach.WHOLE_CHUNKS);
    } else if (seq % stride == 0) {
      addWhenQuiet(conversation);
    }
  }

  @Override
  public void revised(long conversation) {
    if (stride != 0) add(conversation, Reach.WHOLE_CHUNKS);
  }

  void setStride(int messages) {
    stride = messages;
  }

  synchronized void add(long conversation, Reach reach) {
    notifyAll();
    due.merge(conversation, reach, (one, other) -> one == Reach.THE_REST_TOO ? one : other);
  }

  /** Has the conversation indexed to its end, once it has been quiet for a while. */
  private synchronized void addWhenQuiet(long conversation) {
    notifyAll();
    growing.remove(conversation);
    growing.put(conversation, System.nanoTime());
  }

  /** Makes up to {@code limit} of the quiet ones due. */
  synchronized void admitQuiet(int limit) {
    long now = System.nanoTime();
    var oldestFirst = growing.entrySet().iterator();
    for (int i = 0; i < limit && oldestFirst.hasNext(); i++) {
      var entry = oldestFirst.next();
      if (now - entry.getValue() < QUIET_NANOS) return;
      add(entry.getKey(), Reach.THE_REST_TOO);
      oldestFirst.remove();
    }
  }

  /** Takes all that are due, longest waiting first. */
  synchronized Map<Long, Reach> takeDue() {
    var taken = new LinkedHashMap<>(due);
    due.clear();
    return taken;
  }

  /** Waits until there is a hint, or {@link #wake} is called. */
  synchronized void awaitWork() {
    while (due.isEmpty() && growing.isEmpty() && !woken) {
      try {
        wait();
      } catch (InterruptedException stray) {
        // Only stopping ends the indexer.
      }
    }
    woken = false;
  }

  synchronized void wake() {
    woken = true;
    notifyAll();
  }
}
