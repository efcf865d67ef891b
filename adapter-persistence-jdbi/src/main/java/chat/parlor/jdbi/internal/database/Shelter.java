package chat.parlor.jdbi.internal.database;

import chat.parlor.application.storage.StorageException;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Threads that do database work for callers. On a caller's own thread, an interrupt during H2's
 * file I/O would close the database for everyone, and a host's transaction could draw the work in.
 */
final class Shelter {
  private static final int THREADS = 8;
  private static final int MAX_WAITING = 1_024;

  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private final ThreadPoolExecutor pool =
      new ThreadPoolExecutor(
          THREADS,
          THREADS,
          0,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(MAX_WAITING),
          this::newThread);

  /**
   * Runs {@code work} and waits for it. An interrupt does not cut the wait short, and stays set.
   */
  <T> T call(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(work, pool).join();
    } catch (RejectedExecutionException full) {
      throw pool.isShutdown()
          ? Failures.unavailable("The database is closed.")
          : new StorageException(StorageException.Reason.OVERLOADED, "Too many reads are waiting.");
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }

  /** Finishes the accepted work, then runs {@code last}, and leaves no thread. */
  void close(Runnable last) {
    pool.shutdown();
    joinAll();
    newThread(last).start();
    joinAll();
  }

  private Thread newThread(Runnable work) {
    var thread = new Thread(null, work, "parlor-database", 0, false);
    thread.setDaemon(true);
    threads.add(thread);
    return thread;
  }

  private void joinAll() {
    boolean interrupted = false;
    for (var thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException interrupt) {
          interrupted = true;
        }
      }
    }
    if (interrupted) Thread.currentThread().interrupt();
  }
}
