package chat.parlor.application.internal.search;

import chat.parlor.application.internal.Snapshots;
import chat.parlor.application.internal.Threads;
import chat.parlor.application.internal.search.Backlog.Reach;
import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.StorageException;
import chat.parlor.domain.Refusal;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The one thread that opens the index and feeds it. Searches are right however far behind it is, so
 * it works in large steps, and does nothing while nothing changes.
 */
final class Indexer {
  private static final System.Logger LOG = System.getLogger(Indexer.class.getName());

  /** Leaves the processor to a server that is still starting, unless someone searches. */
  private static final Duration START_DELAY = Duration.ofSeconds(3);

  private static final Duration TICK = Duration.ofMillis(500);

  /** After a tick that found this many messages, waiting longer makes for cheaper batches. */
  private static final int BUSY = 1_000;

  private static final Duration BUSY_TICK = Duration.ofSeconds(2);
  private static final Duration MAX_PAUSE = Duration.ofMinutes(1);
  private static final int CONVERSATIONS_A_PASS = 256;

  /** What may be spent in each tick on conversations that got less than a chunk, in messages. */
  private static final int QUIET_ALLOWANCE = 1_024;

  private final SearchIndex.Source source;
  private final Snapshots snapshots;
  private final SearchIndex.Seals seals;
  private final Backlog backlog;
  private final Threads threads = new Threads("indexer");
  private final CountDownLatch wanted = new CountDownLatch(1);
  private final CountDownLatch tried = new CountDownLatch(1);
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile @Nullable SearchIndex open;
  private volatile @Nullable RuntimeException fault;
  private Duration pause = TICK;
  private boolean busy;

  Indexer(
      SearchIndex.Source source, Snapshots snapshots, SearchIndex.Seals seals, Backlog backlog) {
    this.source = source;
    this.snapshots = snapshots;
    this.seals = seals;
    this.backlog = backlog;
  }

  void start() {
    threads.newThread(this::work).start();
  }

  /** The index, if it is open and sound. Waits a little for its first opening. */
  Optional<SearchIndex> index() {
    wanted.countDown();
    await(tried, START_DELAY);
    return fault == null ? Optional.ofNullable(open) : Optional.empty();
  }

  /** Has an index that failed a search opened anew. */
  void distrust(SearchIndex index, RuntimeException failure) {
    if (index.equals(open)) fault = failure;
    backlog.wake();
  }

  /** Finishes the pass in hand, closes the index, and ends the thread. */
  void stop() {
    stopped.countDown();
    wanted.countDown();
    tried.countDown();
    backlog.wake();
    threads.awaitEnd(MAX_PAUSE);
  }

  private void work() {
    await(wanted, START_DELAY);
    while (isRunning()) {
      try (var index = source.open(seals)) {
        serve(index);
      } catch (RuntimeException | LinkageError | OutOfMemoryError failure) {
        LOG.log(Level.WARNING, "The search index failed. Searches scan until it is back.", failure);
        tried.countDown();
        backOff();
      }
    }
  }

  private void serve(SearchIndex index) {
    fault = null;
    backlog.setStride(Pass.stride(index));
    open = index;
    tried.countDown();
    try {
      boolean swept = false;
      while (isRunning()) {
        try {
          if (!swept) sweep(index);
          swept = true;
          tick(index);
        } catch (Refusal | StorageException outage) {
          // The hints in hand are lost. Whoever else needs the database has logged why.
          swept = false;
          backOff();
        }
      }
    } finally {
      open = null;
    }
  }

  private void tick(SearchIndex index) {
    backlog.awaitWork();
    var failure = fault;
    if (failure != null) throw failure;
    if (await(stopped, busy ? BUSY_TICK : TICK)) return;
    backlog.admitQuiet(QUIET_ALLOWANCE / Math.max(4, index.blockSize()));
    busy = catchUp(index, backlog.takeDue()) >= BUSY;
    pause = TICK;
  }

  /** Looks at every conversation, for what changed or went while no hints were taken. */
  private void sweep(SearchIndex index) {
    sweep(index, after -> index.conversationsAfter(after, CONVERSATIONS_A_PASS));
    sweep(
        index,
        after ->
            snapshots.read(
                stores -> stores.search().conversationsAfter(after, CONVERSATIONS_A_PASS)));
  }

  private void sweep(SearchIndex index, LongFunction<List<Long>> pages) {
    var page = pages.apply(0);
    while (!page.isEmpty() && isRunning()) {
      var due = backlog.takeDue();
      page.forEach(conversation -> due.put(conversation, Reach.THE_REST_TOO));
      catchUp(index, due);
      page = pages.apply(page.get(page.size() - 1));
    }
  }

  /** Returns how many messages it indexed. */
  private long catchUp(SearchIndex index, Map<Long, Reach> due) {
    long indexed = 0;
    while (!due.isEmpty() && isRunning()) {
      var some = new LinkedHashMap<Long, Reach>();
      due.entrySet().stream()
          .limit(CONVERSATIONS_A_PASS)
          .forEach(entry -> some.put(entry.getKey(), entry.getValue()));
      var pass = new Pass(index, some);
      indexed += pass.run(snapshots);
      some.keySet().stream().filter(one -> !pass.leftUnfinished(one)).forEach(due::remove);
      // Another node may have got in first with older text, or have deleted the room meanwhile.
      pass.updated().forEach(conversation -> backlog.add(conversation, Reach.WHOLE_CHUNKS));
    }
    return indexed;
  }

  private void backOff() {
    // A stray interrupt would cut every wait short, and fail every opening.
    Thread.interrupted();
    await(stopped, pause);
    if (pause.compareTo(MAX_PAUSE) < 0) pause = pause.multipliedBy(2);
  }

  private boolean isRunning() {
    return stopped.getCount() > 0;
  }

  /** Whether the signal came in time. An interrupt ends the wait, and stays set. */
  private static boolean await(CountDownLatch signal, Duration patience) {
    try {
      return signal.await(patience.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
